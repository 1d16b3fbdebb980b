package io.ingotdb.types.datetime;

import io.ingotdb.types.IntervalStyle;

/** Writes one interval in an IntervalStyle. */
public final class IntervalWriter {
    private final StringBuilder out = new StringBuilder();
    private final long years;
    private final long months;
    private final long days;
    private final long micros;

    /** Whether the last field written was negative; in the verbose style, whether the first was. */
    private boolean negative;

    private IntervalWriter(Interval interval) {
        years = interval.months() / 12;
        months = interval.months() % 12;
        days = interval.days();
        micros = interval.micros();
    }

    public static String format(Interval interval, IntervalStyle style) {
        if (!interval.isFinite()) {
            return interval.months() < 0 ? "-infinity" : "infinity";
        }
        IntervalWriter writer = new IntervalWriter(interval);
        switch (style) {
            case POSTGRES -> writer.postgres();
            case POSTGRES_VERBOSE -> writer.verbose();
            case SQL_STANDARD -> writer.standard();
            case ISO_8601 -> writer.iso();
        }
        return writer.out.toString().strip();
    }

    private void postgres() {
        postgresField(years, "year");
        postgresField(months, "mon");
        postgresField(days, "day");
        if (out.length() == 0 || micros != 0) {
            String positive = negative ? " +" : " ";
            MomentWriter.appendTime(out.append(micros < 0 ? " -" : positive), micros);
        }
    }

    private void postgresField(long count, String unit) {
        if (count != 0) {
            field(negative && count > 0 ? " +" : " ", count, unit);
            negative = count < 0;
        }
    }

    private void field(String prefix, long count, String unit) {
        out.append(prefix).append(count).append(' ').append(unit).append(count == 1 ? "" : "s");
    }

    private void verbose() {
        verboseField(years, "year");
        verboseField(months, "mon");
        verboseField(days, "day");
        verboseField(micros / Timestamps.HOUR, "hour");
        verboseField(micros / Timestamps.MINUTE % 60, "min");
        long seconds = relativeToFirst(micros % Timestamps.MINUTE);
        if (seconds != 0) {
            signedSeconds(out.append(' '), seconds).append(Math.abs(seconds) == Timestamps.SECOND ? " sec" : " secs");
        }
        String direction = negative ? " ago" : "";
        out.append(out.length() == 0 ? " 0" : direction).insert(0, '@');
    }

    private void verboseField(long count, String unit) {
        if (count != 0) {
            field(" ", relativeToFirst(count), unit);
        }
    }

    private long relativeToFirst(long count) {
        if (out.length() == 0) {
            negative = count < 0;
        }
        return negative ? -count : count;
    }

    private static StringBuilder signedSeconds(StringBuilder out, long micros) {
        return MomentWriter.appendSeconds(out.append(micros < 0 ? "-" : ""), Math.abs(micros), 1);
    }

    private void standard() {
        boolean anyNegative = years < 0 || months < 0 || days < 0 || micros < 0;
        boolean anyPositive = years > 0 || months > 0 || days > 0 || micros > 0;
        boolean hasMonths = years != 0 || months != 0;
        boolean hasTime = days != 0 || micros != 0;
        String yearsAndMonths = Math.abs(years) + "-" + Math.abs(months);
        if ((anyNegative && anyPositive) || (hasMonths && hasTime)) {
            out.append(years < 0 || months < 0 ? '-' : '+')
                    .append(yearsAndMonths)
                    .append(days < 0 ? " " : " +")
                    .append(days);
            MomentWriter.appendClock(out.append(micros < 0 ? " -" : " +"), micros, 1);
        } else if (hasTime) {
            MomentWriter.appendClock(
                    out.append(anyNegative ? "-" : "").append(days == 0 ? "" : Math.abs(days) + " "), micros, 1);
        } else {
            out.append(anyNegative ? "-" : "").append(hasMonths ? yearsAndMonths : "0");
        }
    }

    private void iso() {
        isoField(years, 'Y');
        isoField(months, 'M');
        isoField(days, 'D');
        String withoutTime = out.length() == 0 ? "T0S" : "";
        out.append(micros != 0 ? "T" : withoutTime).insert(0, 'P');
        isoField(micros / Timestamps.HOUR, 'H');
        isoField(micros / Timestamps.MINUTE % 60, 'M');
        if (micros % Timestamps.MINUTE != 0) {
            signedSeconds(out, micros % Timestamps.MINUTE).append('S');
        }
    }

    private void isoField(long count, char designator) {
        if (count != 0) {
            out.append(count).append(designator);
        }
    }
}
