package io.ingotdb.functions.aggregate;

import io.ingotdb.types.number.Numeric;

/** A sum of integers or numerics that stays in a long, without allocation, for as long as it can. */
final class ExactSum {
    private long digits;
    private int scale;
    /** What did not fit {@link #digits}, or had another scale. */
    private Numeric rest = Numeric.ZERO;

    void add(long addend) {
        long sum = digits + addend;
        if (((digits ^ sum) & (addend ^ sum)) < 0) {
            rest = total();
            sum = addend;
        }
        digits = sum;
    }

    void add(Numeric addend) {
        if (addend.isCompact() && addend.scale() == scale) {
            add(addend.unscaled());
        } else {
            rest = total().add(addend);
            digits = 0;
            scale = addend.isCompact() ? addend.scale() : 0;
        }
    }

    Numeric total() {
        return rest.add(Numeric.of(digits, scale));
    }
}
