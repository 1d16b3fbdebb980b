package io.ingotdb.types.zone;

import io.ingotdb.types.Zone;
import io.ingotdb.types.collection.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A zone of the IANA database. Its history is worked out when it is first needed. */
final class RegionZone implements Zone {
    static final long SECONDS_AT_2000 = 946_684_800L;

    private final String name;
    private final Supplier<History> compiler;
    private volatile @Nullable Compiled compiled;

    /** The history, and what each abbreviation in it stands for, by its upper case. */
    private record Compiled(History history, Map<String, Zone> meanings) {}

    RegionZone(String name, Supplier<History> compiler) {
        this.name = name;
        this.compiler = compiler;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int offsetAt(long utcSeconds) {
        return history().at(utcSeconds).offset();
    }

    @Override
    public int offsetOfLocal(long localSeconds) {
        History history = history();
        return history.periods().get(history.indexOfLocal(localSeconds)).offset();
    }

    @Override
    public String abbreviationAt(long utcSeconds) {
        return history().at(utcSeconds).abbreviation();
    }

    @Override
    public boolean isFixed() {
        List<History.Period> periods = history().periods();
        return !Lists.any(periods, period -> period.offset() != periods.get(0).offset());
    }

    boolean isDaylightAt(long utcSeconds) {
        return history().at(utcSeconds).daylight();
    }

    /** The zone that one of this region's own abbreviations stands for. */
    @Nullable
    Zone meaningOf(String abbreviation) {
        return compiled().meanings.get(abbreviation);
    }

    private History history() {
        return compiled().history;
    }

    private Compiled compiled() {
        Compiled known = compiled;
        if (known == null) {
            History history = compiler.get();
            Map<String, Zone> meanings = new HashMap<>();
            for (History.Period period : Set.copyOf(history.periods())) {
                String spelling = period.abbreviation();
                meanings.merge(
                        spelling.toUpperCase(Locale.ROOT),
                        new Zone.Fixed(spelling, spelling, period.offset()),
                        (one, other) -> one.equals(other) ? one : new Shifting(spelling, history));
            }
            known = new Compiled(history, Map.copyOf(meanings));
            compiled = known;
        }
        return known;
    }

    /** An abbreviation that has had several offsets. It has the one that it last had, or before its first use that one. */
    private record Shifting(String name, History history) implements Zone {
        @Override
        public int offsetAt(long utcSeconds) {
            return offsetNear(history.indexAt(utcSeconds));
        }

        @Override
        public int offsetOfLocal(long localSeconds) {
            return offsetAt(localSeconds
                    - history.periods().get(history.indexOfLocal(localSeconds)).offset());
        }

        private int offsetNear(int index) {
            History.Period nearest = null;
            for (int i = 0; i <= index || nearest == null; i++) {
                if (history.periods().get(i).abbreviation().equals(name)) {
                    nearest = history.periods().get(i);
                }
            }
            return nearest.offset();
        }

        @Override
        public String abbreviationAt(long utcSeconds) {
            return name;
        }

        @Override
        public boolean isFixed() {
            return false;
        }
    }
}
