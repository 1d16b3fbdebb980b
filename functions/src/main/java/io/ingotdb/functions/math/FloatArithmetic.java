package io.ingotdb.functions.math;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.number.CheckedFloats;

/** The operators of {@code real} and {@code double precision}. Finite operands never give an infinity, or lose all their digits. */
public final class FloatArithmetic {
    private FloatArithmetic() {}

    @Builtin(value = "float4pl(float4, float4) -> float4", operator = "+")
    public static float addReals(float a, float b) {
        return (float) CheckedFloats.checkedSum(a + b, a, b);
    }

    @Builtin(value = "float8pl(float8, float8) -> float8", operator = "+")
    @Builtin(value = "float48pl(float4, float8) -> float8", operator = "+")
    @Builtin(value = "float84pl(float8, float4) -> float8", operator = "+")
    public static double add(double a, double b) {
        return CheckedFloats.checkedSum(a + b, a, b);
    }

    @Builtin(value = "float4mi(float4, float4) -> float4", operator = "-")
    static float subtractReals(float a, float b) {
        return (float) CheckedFloats.checkedSum(a - b, a, b);
    }

    @Builtin(value = "float8mi(float8, float8) -> float8", operator = "-")
    @Builtin(value = "float48mi(float4, float8) -> float8", operator = "-")
    @Builtin(value = "float84mi(float8, float4) -> float8", operator = "-")
    public static double subtract(double a, double b) {
        return CheckedFloats.checkedSum(a - b, a, b);
    }

    @Builtin(value = "float4mul(float4, float4) -> float4", operator = "*")
    static float multiplyReals(float a, float b) {
        return (float) CheckedFloats.checkedProduct(a * b, a, b);
    }

    @Builtin(value = "float8mul(float8, float8) -> float8", operator = "*")
    @Builtin(value = "float48mul(float4, float8) -> float8", operator = "*")
    @Builtin(value = "float84mul(float8, float4) -> float8", operator = "*")
    public static double multiply(double a, double b) {
        return CheckedFloats.checkedProduct(a * b, a, b);
    }

    @Builtin(value = "float4div(float4, float4) -> float4", operator = "/")
    static float divideReals(float a, float b) {
        return (float) CheckedFloats.checkedQuotient(a / b, a, b);
    }

    @Builtin(value = "float8div(float8, float8) -> float8", operator = "/")
    @Builtin(value = "float48div(float4, float8) -> float8", operator = "/")
    @Builtin(value = "float84div(float8, float4) -> float8", operator = "/")
    public static double divide(double a, double b) {
        return CheckedFloats.checkedQuotient(a / b, a, b);
    }

    @Builtin(value = "float4um(float4) -> float4", operator = "-")
    static float negateReal(float value) {
        return -value;
    }

    @Builtin(value = "float8um(float8) -> float8", operator = "-")
    static double negate(double value) {
        return -value;
    }

    @Builtin(value = "float4up(float4) -> float4", operator = "+")
    @Builtin(value = "float8up(float8) -> float8", operator = "+")
    static Object unaryPlus(Object value) {
        return value;
    }

    @Builtin(value = "float4abs(float4) -> float4", operator = "@")
    @Builtin("abs(float4) -> float4")
    static float absoluteReal(float value) {
        return Math.abs(value);
    }

    @Builtin(value = "float8abs(float8) -> float8", operator = "@")
    @Builtin("abs(float8) -> float8")
    static double absolute(double value) {
        return Math.abs(value);
    }

    @Builtin("round(float8) -> float8")
    @Builtin("dround(float8) -> float8")
    static double round(double value) {
        return Math.rint(value);
    }

    @Builtin("trunc(float8) -> float8")
    @Builtin("dtrunc(float8) -> float8")
    static double truncate(double value) {
        return value < 0 ? Math.ceil(value) : Math.floor(value);
    }

    @Builtin("ceil(float8) -> float8")
    @Builtin("ceiling(float8) -> float8")
    static double ceiling(double value) {
        return Math.ceil(value);
    }

    @Builtin("floor(float8) -> float8")
    static double floor(double value) {
        return Math.floor(value);
    }

    @Builtin("sign(float8) -> float8")
    static double sign(double value) {
        if (value > 0) {
            return 1;
        }
        return value < 0 ? -1 : 0;
    }

    @Builtin(value = "dsqrt(float8) -> float8", operator = "|/")
    @Builtin("sqrt(float8) -> float8")
    static double squareRoot(double value) {
        if (value < 0) {
            throw MathErrors.negativeRoot();
        }
        return Math.sqrt(value);
    }

    @Builtin(value = "dcbrt(float8) -> float8", operator = "||/")
    @Builtin("cbrt(float8) -> float8")
    static double cubeRoot(double value) {
        return Math.cbrt(value);
    }

    @Builtin(value = "dpow(float8, float8) -> float8", operator = "^")
    @Builtin("pow(float8, float8) -> float8")
    @Builtin("power(float8, float8) -> float8")
    static double power(double base, double exponent) {
        if (base == 1 || (base == -1 && Double.isInfinite(exponent))) {
            return 1;
        }
        if (base == 0 && exponent < 0) {
            throw MathErrors.zeroToNegativePower();
        }
        if (base < 0 && Math.floor(exponent) < exponent) {
            throw MathErrors.complexPower();
        }
        double result = Math.pow(base, exponent);
        return Double.isInfinite(base) ? result : CheckedFloats.checkedProduct(result, base, exponent);
    }

    @Builtin("exp(float8) -> float8")
    @Builtin("dexp(float8) -> float8")
    static double exp(double value) {
        return CheckedFloats.checkedProduct(Math.exp(value), 1, value);
    }

    @Builtin("ln(float8) -> float8")
    @Builtin("dlog1(float8) -> float8")
    static double ln(double value) {
        MathErrors.checkLogarithm(value);
        return Math.log(value);
    }

    @Builtin("log(float8) -> float8")
    @Builtin("log10(float8) -> float8")
    @Builtin("dlog10(float8) -> float8")
    static double log10(double value) {
        MathErrors.checkLogarithm(value);
        return Math.log10(value);
    }
}
