package io.ingotdb.functions.untidy;

import io.ingotdb.functions.format.DatePattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the type of a column of text, and the conventions that it is written in. It is shown the values one by one, and decides
 * for all of them together.
 *
 * <p>Values that allow the same {@link Readings} are counted as one group, so the memory is constant and every decision is a sum
 * over a few groups. The conventions are settled before the type is: {@code 1.250} is an integer only if its point groups digits.
 */
public final class Guess {
    private static final int EXAMPLES = 5;

    /** Values against a convention are taken for slips if those for it are more than this many times as many. */
    private static final int OUTVOTES = 9;

    /** A boolean that is written as a word. The digits 0 and 1 are booleans only in their company. */
    private static final long TRUTH_WORD = Readings.fits(ValueKind.BOOLEAN, 0);

    private static final long TRUTH = TRUTH_WORD | Readings.fits(ValueKind.BOOLEAN, 1);

    private final Readings readings = new Readings();
    private final List<Group> groups = new ArrayList<>();
    private Group last = new Group(0);
    private long absent;

    private static final class Group {
        final long readings;
        final Set<String> examples = new LinkedHashSet<>();
        long count;

        Group(long readings) {
            this.readings = readings;
        }
    }

    /**
     * The convention that most values allow.
     *
     * @param doubt if the column is ambiguous, the rival that its values do not rule out
     */
    public record Settlement(
            Convention convention, @Nullable Doubt doubt) {}

    /** A convention that would read a value of the column in another way. */
    public record Doubt(Convention rival, String value) {}

    /**
     * What a column is.
     *
     * @param settlement null for a type that has no conventions
     * @param formats those that a cast needs to read the values that fit
     * @param examples of the values that do not fit
     * @param spelledNulls whether some of the nulls are text
     */
    public record Verdict(
            ValueKind kind,
            @Nullable Settlement settlement,
            List<String> formats,
            long fits,
            long nulls,
            long misfits,
            List<String> examples,
            boolean spelledNulls) {
        public boolean isAmbiguous() {
            return settlement != null && settlement.doubt() != null;
        }
    }

    /** Whether a value, taken alone, is a number, a date or the like, and so hardly the name of a column. */
    public static boolean looksTyped(String text) {
        long asWords = Readings.NOTHING | TRUTH_WORD | Readings.fits(ValueKind.TEXT, 0);
        return (new Readings().of(text.strip()) & ~asWords) != 0;
    }

    /** Returns whether the value is the first with its readings. Only such a one can be a new proof. */
    public boolean add(@Nullable String value) {
        if (value == null) {
            absent++;
            return false;
        }
        String text = value.strip();
        long found = readings.of(text);
        if (found != last.readings) {
            last = groupOf(found);
        }
        if (last.examples.size() < EXAMPLES && last.count < EXAMPLES * EXAMPLES) {
            last.examples.add(text);
        }
        return last.count++ == 0;
    }

    private Group groupOf(long found) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).readings == found) {
                return groups.get(i);
            }
        }
        groups.add(new Group(found));
        return groups.get(groups.size() - 1);
    }

    /** Whether some value allows one convention and none of its rivals. */
    public boolean hasProof(ValueKind kind) {
        long any = 0;
        for (Convention convention : kind.conventions()) {
            any |= Readings.fits(kind, convention.slot);
        }
        for (Group group : groups) {
            if (Long.bitCount(group.readings & any) == 1) {
                return true;
            }
        }
        return false;
    }

    /** Chooses among the conventions of a kind that has some. Of those that do equally well, the first is taken. */
    public Settlement settle(ValueKind kind) {
        Convention best = Collections.max(
                kind.conventions(), Comparator.comparingLong(each -> count(Readings.fits(kind, each.slot), 0)));
        long own = Readings.fits(kind, best.slot);
        for (Convention rival : kind.conventions()) {
            long other = Readings.fits(kind, rival.slot);
            if (rival == best || count(own, other) > OUTVOTES * count(other, own)) {
                continue;
            }
            long disputed = own | other | Readings.differs(best, rival);
            for (Group group : groups) {
                if ((group.readings & disputed) == disputed) {
                    return new Settlement(
                            best, new Doubt(rival, group.examples.iterator().next()));
                }
            }
        }
        return new Settlement(best, null);
    }

    /**
     * The first type that enough of the values fit.
     *
     * @param tenths how many values in ten must fit
     * @param given conventions that are known, and need not be guessed
     */
    public Verdict verdict(int tenths, Set<Convention> given) {
        long spelled = count(Readings.NOTHING, 0);
        long present = count(Readings.fits(ValueKind.TEXT, 0), 0);
        for (ValueKind kind : EnumSet.range(ValueKind.BOOLEAN, ValueKind.JSONB)) {
            Settlement settlement = settlementFor(kind, given);
            int slot = settlement == null ? 0 : settlement.convention().slot;
            long wanted = kind == ValueKind.BOOLEAN ? TRUTH : Readings.fits(kind, slot);
            long fits = count(wanted, 0);
            if (fits > 0 && fits * 10 >= present * tenths && isPlausible(kind)) {
                List<String> formats =
                        formats(kind, settlement == null ? Convention.DMY : settlement.convention(), wanted);
                return new Verdict(
                        kind,
                        settlement,
                        formats,
                        fits,
                        absent + spelled,
                        present - fits,
                        misfits(wanted),
                        spelled > 0);
            }
        }
        return new Verdict(ValueKind.TEXT, null, List.of(), present + spelled, absent, 0, List.of(), false);
    }

    private @Nullable Settlement settlementFor(ValueKind kind, Set<Convention> given) {
        for (Convention convention : kind.conventions()) {
            if (given.contains(convention)) {
                return new Settlement(convention, null);
            }
        }
        if (kind.conventions().isEmpty()) {
            return null;
        }
        return settle(isNumber(kind) ? ValueKind.ANY_NUMBER : ValueKind.TIMESTAMPTZ);
    }

    private boolean isPlausible(ValueKind kind) {
        if (kind == ValueKind.BOOLEAN) {
            return count(TRUTH_WORD, 0) > 0;
        }
        return !isNumber(kind) || count(Readings.IDENTIFIER, 0) == 0;
    }

    private static boolean isNumber(ValueKind kind) {
        return kind.conventions().equals(Convention.MARKS);
    }

    private List<String> formats(ValueKind kind, Convention convention, long wanted) {
        if (isNumber(kind)) {
            return numberFormats(convention, wanted);
        }
        List<String> formats = new ArrayList<>();
        for (DateForms.Form form : readings.forms.known()) {
            boolean widens =
                    kind.conventions().equals(Convention.ORDERS) && form.kind().compareTo(kind) < 0;
            DatePattern pattern = form.pattern(convention);
            if ((form.kind() == kind || widens) && pattern != null) {
                formats.add(pattern.spelling());
            }
        }
        return formats;
    }

    private List<String> numberFormats(Convention mark, long wanted) {
        long seen = 0;
        for (Group group : groups) {
            seen |= (group.readings & wanted) == 0 ? 0 : group.readings;
        }
        boolean comma = mark == Convention.DECIMAL_COMMA;
        String fraction = comma ? ",5" : ".5";
        List<String> formats = new ArrayList<>();
        if (comma || (seen & Readings.FORMATTED) != 0) {
            formats.add((comma ? "1.234" : "1,234") + fraction);
        }
        if ((seen & Readings.GROUPED_BY_SPACE) != 0) {
            formats.add("1 234" + fraction);
        }
        if ((seen & Readings.GROUPED_BY_APOSTROPHE) != 0) {
            formats.add("1'234" + fraction);
        }
        return formats;
    }

    private List<String> misfits(long wanted) {
        return groups.stream()
                .filter(group -> (group.readings & (wanted | Readings.NOTHING)) == 0)
                .flatMap(group -> group.examples.stream())
                .limit(EXAMPLES)
                .toList();
    }

    /** How many values allow one of some readings, and none of others. */
    private long count(long allowed, long excluded) {
        long count = 0;
        for (Group group : groups) {
            if ((group.readings & allowed) != 0 && (group.readings & excluded) == 0) {
                count += group.count;
            }
        }
        return count;
    }
}
