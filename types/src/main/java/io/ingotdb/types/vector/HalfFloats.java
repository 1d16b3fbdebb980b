package io.ingotdb.types.vector;

/** IEEE 754's 16-bit floats: a sign, five bits of exponent and ten of fraction. */
final class HalfFloats {
    private HalfFloats() {}

    private static final int FRACTION_BITS = 10;
    private static final int LEAST_EXPONENT = -14;
    private static final int SIGN = 0x8000;
    private static final int INFINITY = 0x7C00;
    private static final float GREATEST = 65_504;

    /** The nearest half-precision number, or an infinity. */
    static float round(float value) {
        float unit = unit(value);
        float rounded = (float) Math.rint(value / unit) * unit;
        return Math.abs(rounded) > GREATEST ? Math.copySign(Float.POSITIVE_INFINITY, value) : rounded;
    }

    /** The gap between the half-precision numbers around a value. */
    private static float unit(float value) {
        return Math.scalb(1f, exponent(value) - FRACTION_BITS);
    }

    private static int exponent(float value) {
        return Math.max(Math.getExponent(value), LEAST_EXPONENT);
    }

    /** Of a finite number that is already rounded. The leading 1 of a normal number carries into the exponent. */
    static int toBits(float value) {
        int magnitude = ((exponent(value) - LEAST_EXPONENT) << FRACTION_BITS) + (int) (Math.abs(value) / unit(value));
        return Float.floatToIntBits(value) < 0 ? SIGN | magnitude : magnitude;
    }

    static float ofBits(int bits) {
        int magnitude = bits & (SIGN - 1);
        if (magnitude >= INFINITY) {
            return magnitude == INFINITY ? Float.POSITIVE_INFINITY : Float.NaN;
        }
        int steps = Math.max((magnitude >> FRACTION_BITS) - 1, 0);
        float value =
                Math.scalb((float) (magnitude - (steps << FRACTION_BITS)), steps + LEAST_EXPONENT - FRACTION_BITS);
        return (bits & SIGN) == 0 ? value : -value;
    }
}
