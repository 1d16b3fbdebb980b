package io.ingotdb.types.datetime;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.DateStyle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The year, month, day and clock reading found so far in a text. What a bare number means depends on which of them are
 * still missing. Each method returns a fault, or null if all is well.
 */
final class DateFields {
    private static final int YEAR = 1;
    private static final int MONTH = 2;
    private static final int DAY = 4;
    private static final int DATE = YEAR | MONTH | DAY;

    private static final int LEAP_YEAR = 2000;

    private final DateStyle.Order order;
    private int known;
    private long year;
    private long month;
    private long day;
    private long dayOfYear;
    private boolean shortYear;
    private boolean computed;
    private boolean namedMonth;
    private long fractionMicros;
    private @Nullable ClockReading clock;

    DateFields(DateStyle.Order order) {
        this.order = order;
    }

    boolean hasAnyDate() {
        return known != 0;
    }

    boolean hasDate() {
        return known == DATE;
    }

    boolean hasMonthAndDay() {
        return (known | YEAR) == DATE;
    }

    @Nullable
    ClockReading clock() {
        return clock;
    }

    /** The fraction of a second that was written on a number outside the clock reading. */
    long fractionMicros() {
        return fractionMicros;
    }

    long days() {
        return Dates.days(year, (int) month, (int) day);
    }

    @Nullable
    Fault setClock(ClockReading reading) {
        if (clock != null) {
            return Fault.SYNTAX;
        }
        clock = reading;
        fractionMicros = 0;
        return null;
    }

    @Nullable
    Fault setTime(long micros) {
        return setClock(new ClockReading(
                micros / Timestamps.HOUR, micros / Timestamps.MINUTE % 60, 0, micros % Timestamps.MINUTE));
    }

    @Nullable
    Fault setDate(long days) {
        if (known != 0) {
            return Fault.SYNTAX;
        }
        assign(days);
        known = DATE;
        computed = true;
        return null;
    }

    private void assign(long days) {
        LocalDate date = Dates.toLocalDate(days);
        year = date.getYear();
        month = date.getMonthValue();
        day = date.getDayOfMonth();
    }

    /** A number that was taken for the month turns out to have been the day. */
    @Nullable
    Fault setNamedMonth(int number) {
        if ((known & MONTH) != 0) {
            if (namedMonth || (known & DAY) != 0 || month < 1 || month > 31) {
                return Fault.SYNTAX;
            }
            day = month;
            known |= DAY;
        }
        namedMonth = true;
        month = number;
        known |= MONTH;
        return null;
    }

    /** Reads a whole date such as {@code 1999-01-08} or {@code 8/jan/99}. The month's name is placed first. */
    @Nullable
    Fault readDate(String text) {
        List<String> numbers = new ArrayList<>();
        boolean named = false;
        int position = 0;
        while (position < text.length()) {
            int digitsEnd = Ascii.skipDigits(text, position);
            int end = digitsEnd > position ? digitsEnd : DateToken.skipLetters(text, position);
            String part = text.substring(position, end);
            if (digitsEnd > position) {
                numbers.add(part);
            } else if (end > position) {
                month = DateWord.month(part);
                if (month == 0 || (known & MONTH) != 0) {
                    return Fault.SYNTAX;
                }
                known |= MONTH;
                named = true;
            } else if (end + 1 == text.length()) {
                return Fault.SYNTAX;
            }
            position = end + 1;
        }
        for (String number : numbers) {
            Fault fault = hasDate() ? Fault.SYNTAX : readNumber(number, named);
            if (fault != null) {
                return fault;
            }
        }
        return hasDate() && clock == null ? null : Fault.SYNTAX;
    }

    @Nullable
    Fault readNumber(String text) {
        return readNumber(text, namedMonth);
    }

    private @Nullable Fault readNumber(String text, boolean named) {
        int end = Ascii.skipDigits(text, 0);
        long value = DateToken.digits(text, 0, end);
        if (value > Integer.MAX_VALUE) {
            return Fault.FIELD_RANGE;
        }
        if (end == 0 || hasDate()) {
            return end == 0 ? Fault.SYNTAX : readPackedTime(text);
        }
        if (end < text.length()) {
            fractionMicros = (long) Math.rint(DateToken.fraction(text, end) * 1e6);
        }
        boolean wide = text.length() >= 3;
        if (text.length() == 3 && known == YEAR && value >= 1 && value <= 366) {
            dayOfYear = value;
            known = DATE;
            return null;
        }
        if (known == (YEAR | MONTH) && named && wide && shortYear) {
            day = year;
            year = value;
            shortYear = false;
            known = DATE;
            return null;
        }
        boolean yearFirst = wide || order == DateStyle.Order.YMD;
        int field = switch (known) {
            case 0 -> {
                if (yearFirst) {
                    yield YEAR;
                }
                yield order == DateStyle.Order.DMY ? DAY : MONTH;
            }
            case MONTH -> named && yearFirst ? YEAR : DAY;
            case YEAR | MONTH -> DAY;
            case MONTH | DAY -> YEAR;
            default -> MONTH;
        };
        known |= field;
        switch (field) {
            case YEAR -> {
                year = value;
                shortYear = !wide;
            }
            case MONTH -> month = value;
            default -> day = value;
        }
        return null;
    }

    /** Reads digits without separators: {@code 19990108} while the date is missing, and after it {@code 040506}. */
    @Nullable
    Fault readPacked(String text) {
        int length = text.length();
        if (hasDate() || length < 6 || text.indexOf('.') >= 0) {
            return readPackedTime(text);
        }
        if (known != 0) {
            return Fault.SYNTAX;
        }
        year = Math.min(DateToken.digits(text, 0, length - 4), Integer.MAX_VALUE);
        month = DateToken.digits(text, length - 4, length - 2);
        day = DateToken.digits(text, length - 2, length);
        shortYear = length == 6;
        known = DATE;
        return null;
    }

    @Nullable
    Fault readPackedTime(String text) {
        int end = Ascii.skipDigits(text, 0);
        double fraction = DateToken.fraction(text, end);
        if (Double.isNaN(fraction) || (end != 4 && end != 6)) {
            return Fault.SYNTAX;
        }
        return setClock(new ClockReading(
                DateToken.digits(text, 0, 2), DateToken.digits(text, 2, 4), DateToken.digits(text, 4, end), (long)
                        Math.rint(fraction * 1e6)));
    }

    /** Settles the year, and checks the fields that are present. */
    @Nullable
    Fault validate(boolean beforeChrist) {
        if ((known & YEAR) != 0 && !computed) {
            if (shortYear && !beforeChrist) {
                year += year < 70 ? 2000 : 1900;
            } else if (year == 0) {
                return Fault.FIELD_RANGE;
            } else if (beforeChrist) {
                year = 1 - year;
            }
        }
        if (dayOfYear > 0) {
            long days = Dates.days(year, 1, (int) dayOfYear);
            if (!Dates.inRange(days)) {
                return Fault.FIELD_RANGE;
            }
            assign(days);
        }
        return check(hasDate() ? year : LEAP_YEAR, (known & MONTH) != 0 ? month : 1, (known & DAY) != 0 ? day : 1);
    }

    static @Nullable Fault check(long year, long month, long day) {
        if (month < 1 || month > 12 || day < 1 || day > 31) {
            return Fault.MONTH_OR_DAY_RANGE;
        }
        return day > 28 && day > Dates.daysInMonth(year, (int) month) ? Fault.FIELD_RANGE : null;
    }
}
