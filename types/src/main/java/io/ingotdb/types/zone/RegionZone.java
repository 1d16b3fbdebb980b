package io.ingotdb.types.zone;

import io.ingotdb.types.Zone;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** A zone of the IANA database. */
final class RegionZone implements Zone {
    static final long SECONDS_AT_2000 = 946_684_800L;

    /** The JDK invents abbreviations where the database has only an offset. These are the database's own. */
    private static final Set<String> LETTERED = Set.of(
            ("ACDT ACST ADT AEDT AEST AKDT AKST AST AWDT AWST BST CAT CDT CEST CET CST ChST EAT EDT EEST EET EST GMT HDT HKST HKT HST "
                            + "IDT IST JDT JST KDT KST MDT MEST MET MSD MSK MST NDT NST NZDT NZST PDT PKST PKT PST SAST SST UTC WAT WEST WET WIB WIT WITA")
                    .split(" "));

    private final String name;
    private final ZoneRules rules;

    /** Finding a zone's names loads locale data, so it waits until they are needed. */
    private volatile @Nullable Names names;

    private record Names(
            String standard, String daylight, @Nullable ZoneOffsetTransition endOfMeanTime) {}

    RegionZone(String name) {
        this.name = name;
        this.rules = ZoneId.of(name).getRules();
    }

    @Override
    public String name() {
        return name;
    }

    private static Instant instant(long seconds) {
        return Instant.ofEpochSecond(seconds + SECONDS_AT_2000);
    }

    @Override
    public int offsetAt(long utcSeconds) {
        return rules.getOffset(instant(utcSeconds)).getTotalSeconds();
    }

    @Override
    public int offsetOfLocal(long localSeconds) {
        LocalDateTime local = LocalDateTime.ofEpochSecond(localSeconds + SECONDS_AT_2000, 0, ZoneOffset.UTC);
        ZoneOffsetTransition change = rules.getTransition(local);
        return (change == null
                        ? rules.getOffset(local)
                        : change.isGap() ? change.getOffsetBefore() : change.getOffsetAfter())
                .getTotalSeconds();
    }

    @Override
    public String abbreviationAt(long utcSeconds) {
        Names known = names();
        Instant instant = instant(utcSeconds);
        ZoneOffsetTransition first = known.endOfMeanTime();
        if (first != null && instant.isBefore(first.getInstant())) {
            return "LMT";
        }
        String abbreviation = rules.isDaylightSavings(instant) ? known.daylight() : known.standard();
        return LETTERED.contains(abbreviation)
                ? abbreviation
                : Zones.formatOffset(offsetAt(utcSeconds)).replace(":", "");
    }

    @Override
    public boolean isFixed() {
        return rules.isFixedOffset();
    }

    /** The zone that one of this region's own abbreviations stands for. */
    @Nullable
    Zone meaningOf(String abbreviation) {
        if (!abbreviation.equals("LMT") && !LETTERED.contains(abbreviation)) {
            return null;
        }
        Names known = names();
        ZoneOffsetTransition first = known.endOfMeanTime();
        if (first != null && abbreviation.equals("LMT")) {
            return new Zone.Fixed(
                    abbreviation, abbreviation, first.getOffsetBefore().getTotalSeconds());
        }
        boolean daylight = !abbreviation.equals(known.standard());
        if (daylight && !abbreviation.equals(known.daylight())) {
            return null;
        }
        Zone standard = Abbreviations.find(abbreviation);
        int offset = rules.getStandardOffset(instant(0)).getTotalSeconds() + (daylight ? 3600 : 0);
        return standard != null && standard.offsetAt(0) == offset
                ? standard
                : new Zone.Fixed(abbreviation, abbreviation, offset);
    }

    /** This region without its summer time. */
    Zone standardTime(String abbreviation) {
        return new StandardTime(abbreviation, this);
    }

    private Names names() {
        Names known = names;
        if (known == null) {
            TimeZone zone = TimeZone.getTimeZone(name);
            known = new Names(
                    zone.getDisplayName(false, TimeZone.SHORT, Locale.US),
                    zone.getDisplayName(true, TimeZone.SHORT, Locale.US),
                    rules.getTransitions().isEmpty()
                            ? null
                            : rules.getTransitions().get(0));
            names = known;
        }
        return known;
    }

    private record StandardTime(String name, RegionZone region) implements Zone {
        @Override
        public int offsetAt(long utcSeconds) {
            return region.rules.getStandardOffset(instant(utcSeconds)).getTotalSeconds();
        }

        @Override
        public int offsetOfLocal(long localSeconds) {
            return offsetAt(localSeconds - region.offsetOfLocal(localSeconds));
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
