package io.ingotdb.types.datetime;

/** Adds up the parts of an interval as they are read. Overflow is an ArithmeticException. */
final class IntervalSum {
    private int years;
    private int months;
    private int days;
    private long micros;

    /** A fraction spills into smaller units, except that one of a year is rounded to months. */
    void add(IntervalUnit unit, long whole, double fraction) {
        switch (unit) {
            case MICROSECOND -> addTime(whole, fraction, 1);
            case MILLISECOND -> addTime(whole, fraction, 1000);
            case SECOND -> addTime(whole, fraction, Timestamps.SECOND);
            case MINUTE -> addTime(whole, fraction, Timestamps.MINUTE);
            case HOUR -> addTime(whole, fraction, Timestamps.HOUR);
            case DAY -> addDays(whole, fraction, 1);
            case WEEK -> addDays(whole, fraction, 7);
            case MONTH -> {
                months = plus(months, whole, 1);
                addDays(0, fraction, Interval.DAYS_PER_MONTH);
            }
            case YEAR -> addYears(whole, fraction, 1);
            case DECADE -> addYears(whole, fraction, 10);
            case CENTURY -> addYears(whole, fraction, 100);
            case MILLENNIUM -> addYears(whole, fraction, 1000);
        }
    }

    private static int plus(int total, long count, int size) {
        return Math.addExact(total, Math.multiplyExact(Math.toIntExact(count), size));
    }

    private void addYears(long whole, double fraction, int size) {
        years = plus(years, whole, size);
        months = plus(months, (long) Math.rint(fraction * size * 12), 1);
    }

    private void addDays(long whole, double fraction, int size) {
        double spilled = fraction * size;
        days = plus(plus(days, whole, size), (long) spilled, 1);
        addTime(0, spilled % 1, Timestamps.DAY);
    }

    private void addTime(long whole, double fraction, long size) {
        double spilled = fraction * (double) size;
        micros = Math.addExact(
                Math.addExact(micros, Math.multiplyExact(whole, size)), (long) spilled + (long) Math.rint(spilled % 1));
    }

    void negate() {
        years = Math.negateExact(years);
        months = Math.negateExact(months);
        days = Math.negateExact(days);
        micros = Math.negateExact(micros);
    }

    /** Returns an {@link Interval} or a {@link Rejection}. */
    Object total() {
        long allMonths = years * 12L + months;
        return (int) allMonths == allMonths ? new Interval((int) allMonths, days, micros) : Interval.outOfRange();
    }
}
