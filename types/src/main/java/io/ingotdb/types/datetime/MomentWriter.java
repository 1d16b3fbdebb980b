package io.ingotdb.types.datetime;

import io.ingotdb.types.DateStyle;
import io.ingotdb.types.Zone;
import io.ingotdb.types.zone.Zones;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Writes dates and times in the session's DateStyle. */
public final class MomentWriter {
    private MomentWriter() {}

    public static String date(int days, DateStyle style) {
        if (!Dates.isFinite(days)) {
            return infinity(days);
        }
        LocalDate date = Dates.toLocalDate(days);
        return appendDate(new StringBuilder(16), date, style).append(era(date)).toString();
    }

    /** With a zone, the timestamp is an instant and is shown in that zone. */
    public static String timestamp(long timestamp, @Nullable Zone zone, DateStyle style) {
        if (!Timestamps.isFinite(timestamp)) {
            return infinity(timestamp);
        }
        int offset = zone == null ? 0 : Timestamps.offset(timestamp, zone);
        long local = timestamp + offset * Timestamps.SECOND;
        int days = Timestamps.date(local);
        LocalDate date = Dates.toLocalDate(days);
        StringBuilder out = new StringBuilder(36);
        if (style.format() == DateStyle.Format.POSTGRES) {
            String month = Dates.MONTH_NAMES.get(date.getMonthValue() - 1);
            out.append(Dates.DAY_NAMES.get(Dates.dayOfWeek(days)), 0, 3).append(' ');
            if (style.order() == DateStyle.Order.DMY) {
                pad(out, date.getDayOfMonth(), 2).append(' ').append(month, 0, 3);
            } else {
                pad(out.append(month, 0, 3).append(' '), date.getDayOfMonth(), 2);
            }
            pad(appendTime(out.append(' '), Timestamps.timeOfDay(local)).append(' '), yearOfEra(date), 4);
        } else {
            appendTime(appendDate(out, date, style).append(' '), Timestamps.timeOfDay(local));
        }
        if (zone != null) {
            out.append(
                    style.format() == DateStyle.Format.ISO
                            ? Zones.formatOffset(offset)
                            : " " + zone.abbreviationAt(Math.floorDiv(timestamp, Timestamps.SECOND)));
        }
        return out.append(era(date)).toString();
    }

    public static String time(long micros) {
        return appendTime(new StringBuilder(16), micros).toString();
    }

    private static String infinity(long sign) {
        return sign < 0 ? "-infinity" : "infinity";
    }

    private static String era(LocalDate date) {
        return date.getYear() > 0 ? "" : " BC";
    }

    private static int yearOfEra(LocalDate date) {
        return date.getYear() > 0 ? date.getYear() : 1 - date.getYear();
    }

    private static StringBuilder appendDate(StringBuilder out, LocalDate date, DateStyle style) {
        int month = date.getMonthValue();
        int day = date.getDayOfMonth();
        if (style.format() == DateStyle.Format.ISO) {
            pad(out, yearOfEra(date), 4).append('-');
            pad(out, month, 2).append('-');
            return pad(out, day, 2);
        }
        char separator = switch (style.format()) {
            case SQL -> '/';
            case GERMAN -> '.';
            default -> '-';
        };
        boolean dayFirst = style.order() == DateStyle.Order.DMY || style.format() == DateStyle.Format.GERMAN;
        pad(out, dayFirst ? day : month, 2).append(separator);
        pad(out, dayFirst ? month : day, 2).append(separator);
        return pad(out, yearOfEra(date), 4);
    }

    /** Writes the size of a time, without its sign. */
    static StringBuilder appendTime(StringBuilder out, long micros) {
        return appendClock(out, micros, 2);
    }

    static StringBuilder appendClock(StringBuilder out, long micros, int hourWidth) {
        pad(out, Math.abs(micros / Timestamps.HOUR), hourWidth).append(':');
        pad(out, Math.abs(micros / Timestamps.MINUTE % 60), 2).append(':');
        return appendSeconds(out, Math.abs(micros % Timestamps.MINUTE), 2);
    }

    static StringBuilder appendSeconds(StringBuilder out, long micros, int width) {
        pad(out, micros / Timestamps.SECOND, width);
        long fraction = micros % Timestamps.SECOND;
        if (fraction == 0) {
            return out;
        }
        int places = Timestamps.MAX_PRECISION;
        for (; fraction % 10 == 0; fraction /= 10) {
            places--;
        }
        return pad(out.append('.'), fraction, places);
    }

    private static StringBuilder pad(StringBuilder out, long number, int width) {
        long bound = 10;
        for (int digits = 1; digits < width; digits++) {
            if (number < bound) {
                out.append('0');
            }
            bound *= 10;
        }
        return out.append(number);
    }
}
