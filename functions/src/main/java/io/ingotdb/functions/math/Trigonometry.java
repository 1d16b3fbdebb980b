package io.ingotdb.functions.math;

import io.ingotdb.codegen.Builtin;

/** Circular and hyperbolic functions. Those in degrees are exact at the multiples of 30 and 45 where the true result is. */
final class Trigonometry {
    private Trigonometry() {}

    private static final double RADIANS_PER_DEGREE = Math.PI / 180;
    /** Beyond this, the square of a number swamps 1. */
    private static final double LARGE = 0x1p28;

    @Builtin("pi() -> float8")
    static double pi() {
        return Math.PI;
    }

    @Builtin("degrees(float8) -> float8")
    static double degrees(double radians) {
        return FloatArithmetic.divide(radians, RADIANS_PER_DEGREE);
    }

    @Builtin("radians(float8) -> float8")
    static double radians(double degrees) {
        return FloatArithmetic.multiply(degrees, RADIANS_PER_DEGREE);
    }

    @Builtin("sin(float8) -> float8")
    static double sin(double angle) {
        return Math.sin(finite(angle));
    }

    @Builtin("cos(float8) -> float8")
    static double cos(double angle) {
        return Math.cos(finite(angle));
    }

    @Builtin("tan(float8) -> float8")
    static double tan(double angle) {
        return Math.tan(finite(angle));
    }

    @Builtin("cot(float8) -> float8")
    static double cot(double angle) {
        return 1 / tan(angle);
    }

    @Builtin("asin(float8) -> float8")
    static double asin(double value) {
        return Math.asin(withinOne(value));
    }

    @Builtin("acos(float8) -> float8")
    static double acos(double value) {
        return Math.acos(withinOne(value));
    }

    @Builtin("atan(float8) -> float8")
    static double atan(double value) {
        return Math.atan(value);
    }

    @Builtin("atan2(float8, float8) -> float8")
    static double atan2(double y, double x) {
        return Math.atan2(y, x);
    }

    @Builtin("sind(float8) -> float8")
    static double sinDegrees(double angle) {
        if (angle == 0) {
            return angle;
        }
        double turn = finite(angle) % 360;
        double acute = acute(turn);
        double sine = acute <= 30 ? smallSine(acute) : smallCosine(90 - acute);
        return (turn < 0) == (Math.abs(turn) > 180) ? sine : -sine;
    }

    @Builtin("cosd(float8) -> float8")
    static double cosDegrees(double angle) {
        double turn = Math.abs(finite(angle) % 360);
        double acute = acute(turn);
        double cosine = acute <= 60 ? smallCosine(acute) : smallSine(90 - acute);
        return turn > 90 && turn < 270 ? -cosine : cosine;
    }
    /** Adding zero turns a negative zero into a plain one. */
    @Builtin("tand(float8) -> float8")
    static double tanDegrees(double angle) {
        return sinDegrees(angle) / cosDegrees(angle) / (sinDegrees(45) / cosDegrees(45)) + 0.0;
    }

    @Builtin("cotd(float8) -> float8")
    static double cotDegrees(double angle) {
        return cosDegrees(angle) / sinDegrees(angle) / (cosDegrees(45) / sinDegrees(45)) + 0.0;
    }
    /** The angle between the horizontal axis and a direction within one turn. */
    private static double acute(double turn) {
        double half = Math.min(Math.abs(turn), 360 - Math.abs(turn));
        return Math.min(half, 180 - half);
    }

    private static double smallSine(double angle) {
        return Math.sin(angle * RADIANS_PER_DEGREE) / Math.sin(30 * RADIANS_PER_DEGREE) / 2;
    }

    private static double smallCosine(double angle) {
        return 1 - (1 - Math.cos(angle * RADIANS_PER_DEGREE)) / (1 - Math.cos(60 * RADIANS_PER_DEGREE)) / 2;
    }

    @Builtin("asind(float8) -> float8")
    static double asinDegrees(double value) {
        double size = Math.abs(value);
        return Math.copySign(
                size <= 0.5 ? asin(size) / Math.asin(0.5) * 30 : 90 - acos(size) / Math.acos(0.5) * 60, value);
    }

    @Builtin("acosd(float8) -> float8")
    static double acosDegrees(double value) {
        return value > 0.5 ? acos(value) / Math.acos(0.5) * 60 : 90 - asinDegrees(value);
    }

    @Builtin("atand(float8) -> float8")
    static double atanDegrees(double value) {
        return Math.atan(value) / Math.atan(1) * 45;
    }

    @Builtin("atan2d(float8, float8) -> float8")
    static double atan2Degrees(double y, double x) {
        return Math.atan2(y, x) / Math.atan(1) * 45;
    }

    @Builtin("sinh(float8) -> float8")
    static double sinh(double value) {
        return Math.sinh(value);
    }

    @Builtin("cosh(float8) -> float8")
    static double cosh(double value) {
        return Math.cosh(value);
    }

    @Builtin("tanh(float8) -> float8")
    static double tanh(double value) {
        return Math.tanh(value);
    }

    @Builtin("asinh(float8) -> float8")
    static double asinh(double value) {
        double size = Math.abs(value);
        double root = Math.sqrt(size * size + 1);
        if (size > LARGE) {
            return Math.copySign(Math.log(size) + Math.log(2), value);
        }
        return Math.copySign(
                size > 2 ? Math.log(2 * size + 1 / (root + size)) : Math.log1p(size + size * size / (1 + root)), value);
    }

    @Builtin("acosh(float8) -> float8")
    static double acosh(double value) {
        if (value < 1) {
            throw MathErrors.outOfRange("input is");
        }
        double excess = value - 1;
        if (value > LARGE) {
            return Math.log(value) + Math.log(2);
        }
        return value > 2
                ? Math.log(2 * value - 1 / (value + Math.sqrt(value * value - 1)))
                : Math.log1p(excess + Math.sqrt(2 * excess + excess * excess));
    }

    @Builtin("atanh(float8) -> float8")
    static double atanh(double value) {
        double size = Math.abs(withinOne(value));
        return Math.copySign(
                Math.log1p(size < 0.5 ? 2 * size + 2 * size * size / (1 - size) : 2 * size / (1 - size)) / 2, value);
    }

    private static double finite(double value) {
        if (Double.isInfinite(value)) {
            throw MathErrors.outOfRange("input is");
        }
        return value;
    }

    private static double withinOne(double value) {
        if (Math.abs(value) > 1) {
            throw MathErrors.outOfRange("input is");
        }
        return value;
    }
}
