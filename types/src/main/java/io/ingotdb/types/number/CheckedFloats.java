package io.ingotdb.types.number;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** SQL's arithmetic on floats: finite operands never give an infinity, or lose all their digits. */
public final class CheckedFloats {
    private CheckedFloats() {}

    public static double plus(double a, double b) {
        return checkedSum(a + b, a, b);
    }

    public static double minus(double a, double b) {
        return checkedSum(a - b, a, b);
    }

    public static double times(double a, double b) {
        return checkedProduct(a * b, a, b);
    }

    public static double over(double a, double b) {
        return checkedQuotient(a / b, a, b);
    }

    public static double checkedSum(double result, double a, double b) {
        if (Double.isInfinite(result) && !Double.isInfinite(a) && !Double.isInfinite(b)) {
            throw overflow();
        }
        return result;
    }

    public static double checkedProduct(double result, double a, double b) {
        if (result == 0 && a != 0 && b != 0 && !Double.isInfinite(b)) {
            throw underflow();
        }
        return checkedSum(result, a, b);
    }

    public static double checkedQuotient(double result, double a, double b) {
        if (b == 0 && !Double.isNaN(a)) {
            throw new SqlException(SqlState.DIVISION_BY_ZERO, "division by zero");
        }
        return checkedProduct(result, a, b);
    }

    /** The length of a hypotenuse. It rounds as PostgreSQL's does, which {@link Math#hypot} does not. */
    public static double hypotenuse(double x, double y) {
        double longer = Math.max(Math.abs(x), Math.abs(y));
        double shorter = Math.min(Math.abs(x), Math.abs(y));
        if (shorter == 0 || !Double.isFinite(longer)) {
            return Math.hypot(x, y);
        }
        double ratio = shorter / longer;
        return times(longer, Math.sqrt(1 + ratio * ratio));
    }

    /** The lesser in SQL's order, where NaN is the greatest. */
    public static double least(double a, double b) {
        return FloatType.compareDoubles(a, b) < 0 ? a : b;
    }

    public static double greatest(double a, double b) {
        return FloatType.compareDoubles(a, b) > 0 ? a : b;
    }

    public static SqlException overflow() {
        return new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value out of range: overflow");
    }

    public static SqlException underflow() {
        return new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value out of range: underflow");
    }
}
