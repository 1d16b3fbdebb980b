package io.ingotdb.types.datetime;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.IntervalStyle;
import io.ingotdb.types.datetime.DateToken.Shape;
import io.ingotdb.types.number.NumberSyntax;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one interval in PostgreSQL's or the SQL standard's spelling: from the right, as a unit follows its number. */
final class IntervalReader {
    private final IntervalSum sum = new IntervalSum();
    private final Set<IntervalUnit> seen = EnumSet.noneOf(IntervalUnit.class);
    private final boolean minutesAndSeconds;

    /** The unit of the next number, or null if it needs one written. */
    private @Nullable IntervalUnit unit;

    private boolean unitAwaitsNumber;
    private boolean allNegative;

    private IntervalReader(int fields) {
        this.unit = IntervalType.smallestUnit(fields);
        this.minutesAndSeconds = fields == (IntervalType.MINUTE | IntervalType.SECOND);
    }

    /** Returns an {@link Interval} or a {@link Rejection}. */
    static Object read(String text, int fields, IntervalStyle style) {
        Object result;
        try {
            List<DateToken> tokens = DateToken.split(text);
            result = tokens == null ? Fault.SYNTAX : new IntervalReader(fields).read(tokens, style);
            if (result == Fault.SYNTAX) {
                result = IsoIntervalReader.read(text);
            }
        } catch (ArithmeticException e) {
            result = Fault.INTERVAL_FIELD_RANGE;
        }
        return result instanceof Fault fault ? fault.reject("interval", text) : result;
    }

    private Object read(List<DateToken> tokens, IntervalStyle style) {
        if (tokens.isEmpty()) {
            return Fault.SYNTAX;
        }
        String last = tokens.get(tokens.size() - 1).text();
        if (tokens.size() == 1 && DateWord.of(last) == DateWord.CONSTANT && !last.equals("epoch")) {
            return last.startsWith("-") ? Interval.NEGATIVE_INFINITY : Interval.POSITIVE_INFINITY;
        }
        // In the standard, a leading minus covers every field.
        allNegative = style == IntervalStyle.SQL_STANDARD
                && tokens.get(0).text().startsWith("-")
                && tokens.stream().skip(1).noneMatch(token -> NumberSyntax.skipSign(token.text(), 0) > 0);
        boolean ago = last.equals("ago");
        if (ago) {
            unit = null;
        }
        for (int i = tokens.size() - (ago ? 2 : 1); i >= 0; i--) {
            DateToken token = tokens.get(i);
            Fault fault = token.shape() == Shape.WORD ? word(token.text()) : quantity(token.text());
            if (fault != null) {
                return fault;
            }
        }
        if (seen.isEmpty() || unitAwaitsNumber) {
            return Fault.SYNTAX;
        }
        if (ago) {
            sum.negate();
        }
        return sum.total();
    }

    private @Nullable Fault word(String text) {
        if (unitAwaitsNumber) {
            return Fault.SYNTAX;
        }
        if (DateWord.of(text) == DateWord.NOISE) {
            return null;
        }
        unit = IntervalUnit.of(text);
        unitAwaitsNumber = true;
        return unit == null ? Fault.SYNTAX : null;
    }

    private @Nullable Fault quantity(String text) {
        unitAwaitsNumber = false;
        int start = NumberSyntax.skipSign(text, 0);
        int sign = allNegative || text.startsWith("-") ? -1 : 1;
        int end = Ascii.skipDigits(text, start);
        if (Ascii.at(text, end) == ':') {
            return clock(text.substring(start), sign, start > 0);
        }
        long whole = new BigInteger((sign < 0 ? "-0" : "0") + text.substring(start, end)).longValueExact();
        if (Ascii.at(text, end) == '-') {
            return yearsAndMonths(whole, sign, text.substring(end + 1));
        }
        double fraction = sign * DateToken.fraction(text, end);
        IntervalUnit current = unit;
        if (current == null || Double.isNaN(fraction)) {
            return Fault.SYNTAX;
        }
        sum.add(current, whole, fraction);
        unit = current == IntervalUnit.HOUR ? IntervalUnit.DAY : current;
        return claim(current == IntervalUnit.SECOND && fraction != 0 ? IntervalUnit.MICROSECOND : current, current);
    }

    private @Nullable Fault yearsAndMonths(long years, int sign, String rest) {
        int end = Ascii.skipDigits(rest, 0);
        long months = DateToken.digits(rest, 0, end);
        if (months > 11) {
            return Fault.INTERVAL_FIELD_RANGE;
        }
        if (end < rest.length()) {
            return Fault.SYNTAX;
        }
        unit = IntervalUnit.MONTH;
        sum.add(IntervalUnit.MONTH, Math.addExact(Math.multiplyExact(years, 12), sign * months), 0);
        return claim(IntervalUnit.MONTH, IntervalUnit.MONTH);
    }

    private @Nullable Fault clock(String text, int sign, boolean signed) {
        ClockReading reading = ClockReading.parse(text, minutesAndSeconds);
        if (reading == null || !reading.isValid()) {
            return reading == null || signed ? Fault.SYNTAX : Fault.INTERVAL_FIELD_RANGE;
        }
        sum.add(IntervalUnit.MICROSECOND, sign * reading.totalMicros(), 0);
        unit = IntervalUnit.DAY;
        return claim(IntervalUnit.MICROSECOND, IntervalUnit.HOUR);
    }

    /** Each unit may be given only once. */
    private @Nullable Fault claim(IntervalUnit smallest, IntervalUnit largest) {
        for (IntervalUnit claimed : EnumSet.range(smallest, largest)) {
            if (!seen.add(claimed)) {
                return Fault.SYNTAX;
            }
        }
        return null;
    }
}
