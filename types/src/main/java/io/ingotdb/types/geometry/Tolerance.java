package io.ingotdb.types.geometry;

/** Comparisons in which numbers within a millionth of each other are equal. All are false of NaN. */
public final class Tolerance {
    private Tolerance() {}

    private static final double EPSILON = 1e-6;

    public static boolean isZero(double a) {
        return Math.abs(a) <= EPSILON;
    }

    public static boolean isNear(double a, double b) {
        return a == b || Math.abs(a - b) <= EPSILON;
    }

    public static boolean isApart(double a, double b) {
        return Math.abs(a - b) > EPSILON;
    }

    public static boolean isLess(double a, double b) {
        return a + EPSILON < b;
    }

    public static boolean isAtMost(double a, double b) {
        return a <= b + EPSILON;
    }
}
