package io.ingotdb.types.datetime;

import io.ingotdb.types.Ascii;
import org.jspecify.annotations.Nullable;

/** Hours, minutes and seconds written with colons. The hours have no limit, because intervals have none. */
record ClockReading(long hours, long minutes, long seconds, long micros) {
    /** Two fields are hours and minutes, unless there is a fraction or the caller says otherwise. Null if malformed. */
    static @Nullable ClockReading parse(String text, boolean minutesAndSeconds) {
        int first = Ascii.skipDigits(text, 0);
        if (Ascii.at(text, first) != ':') {
            return null;
        }
        int second = Ascii.skipDigits(text, first + 1);
        int end = Ascii.at(text, second) == ':' ? Ascii.skipDigits(text, second + 1) : second;
        double fraction = DateToken.fraction(text, end);
        if (Double.isNaN(fraction)) {
            return null;
        }
        long leading = DateToken.digits(text, 0, first);
        long middle = DateToken.digits(text, first + 1, second);
        long micros = (long) Math.rint(fraction * 1e6);
        if (end > second) {
            return new ClockReading(leading, middle, DateToken.digits(text, second + 1, end), micros);
        }
        return minutesAndSeconds || end < text.length()
                ? new ClockReading(0, leading, middle, micros)
                : new ClockReading(leading, middle, 0, 0);
    }

    /** A leap second is allowed. */
    boolean isValid() {
        return minutes < 60 && seconds <= 60;
    }

    boolean isTimeOfDay() {
        return isValid() && hours <= 24 && totalMicros() <= Timestamps.DAY;
    }

    /** Throws ArithmeticException on overflow. */
    long totalMicros() {
        return Math.addExact(
                Math.multiplyExact(hours, Timestamps.HOUR),
                minutes * Timestamps.MINUTE + seconds * Timestamps.SECOND + micros);
    }
}
