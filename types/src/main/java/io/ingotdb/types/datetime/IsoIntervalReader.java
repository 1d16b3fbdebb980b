package io.ingotdb.types.datetime;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.number.FloatType;
import io.ingotdb.types.number.NumberSyntax;
import java.util.List;

/** Reads ISO 8601 durations: {@code P1Y2M3DT4H5M6S}, {@code P0001-02-03T04:05:06} and {@code P00010203T040506}. */
final class IsoIntervalReader {
    private static final List<IntervalUnit> DATE_UNITS =
            List.of(IntervalUnit.YEAR, IntervalUnit.MONTH, IntervalUnit.DAY, IntervalUnit.WEEK);
    private static final List<IntervalUnit> TIME_UNITS =
            List.of(IntervalUnit.HOUR, IntervalUnit.MINUTE, IntervalUnit.SECOND);

    private IsoIntervalReader() {}

    /** Returns an {@link Interval}, a {@link Rejection} or a {@link Fault}. Overflow is an ArithmeticException. */
    static Object read(String text) {
        if (text.length() < 2 || text.charAt(0) != 'P') {
            return Fault.SYNTAX;
        }
        IntervalSum sum = new IntervalSum();
        boolean time = false;
        for (String part : text.substring(1).split("T", -1)) {
            if (!readPart(part, time, sum)) {
                return Fault.SYNTAX;
            }
            time = true;
        }
        return sum.total();
    }

    private static boolean readPart(String text, boolean time, IntervalSum sum) {
        List<IntervalUnit> units = time ? TIME_UNITS : DATE_UNITS;
        boolean positional = false;
        int position = 0;
        for (int index = 0; position < text.length(); index++) {
            int end = FloatType.skipDecimal(text, position);
            if (end == position || text.charAt(position) == '+') {
                return false;
            }
            double number = Double.parseDouble(text.substring(position, end));
            if (Double.isInfinite(number)) {
                return false;
            }
            if (Math.abs(number) > 1e15) {
                throw new ArithmeticException("interval field overflow");
            }
            long whole = (long) number;
            boolean last = end == text.length();
            int designated = (time ? "HMS" : "YMDW").indexOf(Ascii.at(text, end));
            int digits = NumberSyntax.skipSign(text, position);
            if (index == 0 && last && Ascii.skipDigits(text, digits) - digits == (time ? 6 : 8)) {
                sum.add(units.get(0), whole / 10_000, 0);
                sum.add(units.get(1), whole / 100 % 100, 0);
                sum.add(units.get(2), whole % 100, 0);
                sum.add(time ? IntervalUnit.MICROSECOND : IntervalUnit.DAY, 0, number % 1);
            } else if (designated >= 0 && !positional) {
                sum.add(units.get(designated), whole, number % 1);
            } else if ((index == 0 || positional)
                    && (last || (index < 2 && text.charAt(end) == (time ? ':' : '-') && end + 1 < text.length()))) {
                positional = true;
                sum.add(units.get(index), whole, number % 1);
            } else {
                return false;
            }
            position = end + 1;
        }
        return true;
    }
}
