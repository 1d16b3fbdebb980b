package io.ingotdb.types.datetime;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Zone;
import org.jspecify.annotations.Nullable;

/**
 * What the text of a date or time says. The infinities are those of {@link Dates}.
 *
 * @param time microseconds from the day's midnight
 * @param zone null if the text names none
 */
record Moment(long days, long time, @Nullable Zone zone) {
    static final Moment POSITIVE_INFINITY = new Moment(Dates.POSITIVE_INFINITY, -1, null);
    static final Moment NEGATIVE_INFINITY = new Moment(Dates.NEGATIVE_INFINITY, -1, null);

    boolean isFinite() {
        return time >= 0;
    }

    /** Seconds east of Greenwich, in the text's zone or else in the given one. */
    int offset(Zone fallback) {
        return (zone != null ? zone : fallback).offsetOfLocal(days * 86_400 + time / Timestamps.SECOND);
    }

    /** Reads the commonest spellings, {@code 2024-02-29} and {@code 2024-02-29 13:45:00.5}. Returns a moment, a {@link Fault}, or null for any other spelling. */
    static @Nullable Object ofIso(String text) {
        int length = text.length();
        if (length < 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return null;
        }
        int year = field(text, 0, 4);
        int month = field(text, 5, 7);
        int day = field(text, 8, 10);
        long time = length == 10 ? 0 : isoTime(text);
        if (year < 1 || month < 0 || day < 0 || time < 0) {
            return null;
        }
        Fault fault = DateFields.check(year, month, day);
        return fault != null ? fault : new Moment(Dates.days(year, month, day), time, null);
    }

    private static long isoTime(String text) {
        int length = text.length();
        if (length < 19
                || length > 26
                || (text.charAt(10) != ' ' && text.charAt(10) != 'T')
                || text.charAt(13) != ':'
                || text.charAt(16) != ':'
                || (length > 19 && text.charAt(19) != '.')) {
            return -1;
        }
        int hour = field(text, 11, 13);
        int minute = field(text, 14, 16);
        int second = field(text, 17, 19);
        int fraction = field(text, 20, length);
        if ((hour | minute | second | fraction) < 0 || hour > 23 || minute > 59 || second > 59) {
            return -1;
        }
        for (int i = length; i < 26; i++) {
            fraction *= 10;
        }
        return hour * Timestamps.HOUR + minute * Timestamps.MINUTE + second * Timestamps.SECOND + fraction;
    }

    private static int field(String text, int start, int end) {
        int value = 0;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (!Ascii.isDigit(c)) {
                return -1;
            }
            value = value * 10 + (c - '0');
        }
        return value;
    }
}
