package io.ingotdb.functions.math;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** The errors that the number types share. */
public final class MathErrors {
    private MathErrors() {}

    public static SqlException divisionByZero() {
        return new SqlException(SqlState.DIVISION_BY_ZERO, "division by zero");
    }

    public static SqlException outOfRange(String subject) {
        return new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "%s out of range", subject);
    }

    static SqlException numericOverflow() {
        return new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value overflows numeric format");
    }

    static SqlException negativeRoot() {
        return new SqlException(
                SqlState.INVALID_ARGUMENT_FOR_POWER_FUNCTION, "cannot take square root of a negative number");
    }

    static SqlException zeroToNegativePower() {
        return new SqlException(
                SqlState.INVALID_ARGUMENT_FOR_POWER_FUNCTION, "zero raised to a negative power is undefined");
    }

    static SqlException complexPower() {
        return new SqlException(
                SqlState.INVALID_ARGUMENT_FOR_POWER_FUNCTION,
                "a negative number raised to a non-integer power yields a complex result");
    }

    static void checkLogarithm(double sign) {
        if (sign <= 0) {
            throw new SqlException(
                    SqlState.INVALID_ARGUMENT_FOR_LOGARITHM,
                    "cannot take logarithm of %s",
                    sign == 0 ? "zero" : "a negative number");
        }
    }
}
