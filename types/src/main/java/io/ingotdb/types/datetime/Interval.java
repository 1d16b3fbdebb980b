package io.ingotdb.types.datetime;

import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** A value of {@code interval}. Its order counts a month as 30 days and a day as 24 hours; {@code equals} does not. */
public record Interval(int months, int days, long micros) {
    public static final int DAYS_PER_MONTH = 30;
    public static final Interval ZERO = new Interval(0, 0, 0);
    public static final Interval NEGATIVE_INFINITY = new Interval(Integer.MIN_VALUE, Integer.MIN_VALUE, Long.MIN_VALUE);
    public static final Interval POSITIVE_INFINITY = new Interval(Integer.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);

    public static Rejection outOfRange() {
        return Rejection.of(SqlState.DATETIME_FIELD_OVERFLOW, "interval out of range");
    }

    /** Builds the result of arithmetic, which must fit and must not be mistaken for an infinity. */
    public static Interval checked(long months, long days, long micros) {
        Interval result = new Interval((int) months, (int) days, micros);
        if (result.months != months || result.days != days || !result.isFinite()) {
            throw outOfRange().toException();
        }
        return result;
    }

    public boolean isFinite() {
        return Timestamps.isFinite(micros) || !(equals(POSITIVE_INFINITY) || equals(NEGATIVE_INFINITY));
    }

    /** The whole days of the span. */
    long spanDays() {
        return (long) months * DAYS_PER_MONTH + days + Math.floorDiv(micros, Timestamps.DAY);
    }

    public int compareSpan(Interval other) {
        int order = Long.compare(spanDays(), other.spanDays());
        return order != 0 ? order : Long.compare(Timestamps.timeOfDay(micros), Timestamps.timeOfDay(other.micros));
    }

    public int signum() {
        return compareSpan(ZERO);
    }

    public Interval negate() {
        return ZERO.subtract(this);
    }

    public Interval add(Interval other) {
        return combine(other, 1);
    }

    public Interval subtract(Interval other) {
        return combine(other, -1);
    }

    private Interval combine(Interval other, long sign) {
        if (!other.isFinite()) {
            Interval infinity = other.months * sign > 0 ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
            if (!isFinite() && !equals(infinity)) {
                throw outOfRange().toException();
            }
            return infinity;
        }
        if (!isFinite()) {
            return this;
        }
        try {
            return checked(
                    months + sign * other.months,
                    days + sign * other.days,
                    sign > 0 ? Math.addExact(micros, other.micros) : Math.subtractExact(micros, other.micros));
        } catch (ArithmeticException e) {
            throw outOfRange().toException();
        }
    }

    public Interval multiply(double factor) {
        if (isFinite() && Double.isFinite(factor)) {
            return spill(months * factor, days * factor, (double) micros * factor);
        }
        return infinity(signum() * factor);
    }

    public Interval divide(double divisor) {
        if (divisor == 0) {
            throw new SqlException(SqlState.DIVISION_BY_ZERO, "division by zero");
        }
        return isFinite()
                ? spill(months / divisor, days / divisor, (double) micros / divisor)
                : infinity(signum() / divisor);
    }

    private static Interval infinity(double sign) {
        if (sign == 0 || Double.isNaN(sign)) {
            throw outOfRange().toException();
        }
        return sign > 0 ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
    }

    /** Carries a fraction of a month down into days, and a fraction of a day into time. */
    private static Interval spill(double months, double days, double micros) {
        double monthDays = toSixPlaces(months % 1 * DAYS_PER_MONTH);
        double seconds = toSixPlaces((days % 1 + monthDays - (long) monthDays) * 86_400);
        long carried = (long) (seconds / 86_400);
        double time = Math.rint(micros + (seconds - (double) (carried * 86_400)) * 1e6);
        if (!(time >= -0x1p63 && time < 0x1p63 && Math.abs(days) < 0x1p32)) {
            throw outOfRange().toException();
        }
        return checked((long) months, (long) days + (long) monthDays + carried, (long) time);
    }

    private static double toSixPlaces(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }
}
