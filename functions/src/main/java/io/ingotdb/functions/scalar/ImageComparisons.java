package io.ingotdb.functions.scalar;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.RowType;
import io.ingotdb.types.RowValue;

/** Compares rows by the binary form of their fields, so that 1.0 differs from 1.00 and no field needs an order. */
final class ImageComparisons {
    private ImageComparisons() {}

    @Builtin(value = "record_image_eq(record, record) -> bool", operator = "*=")
    static boolean equal(Call call, RowValue a, RowValue b) {
        return compare(call, a, b) == 0;
    }

    @Builtin(value = "record_image_ne(record, record) -> bool", operator = "*<>")
    static boolean notEqual(Call call, RowValue a, RowValue b) {
        return compare(call, a, b) != 0;
    }

    @Builtin(value = "record_image_lt(record, record) -> bool", operator = "*<")
    static boolean less(Call call, RowValue a, RowValue b) {
        return compare(call, a, b) < 0;
    }

    @Builtin(value = "record_image_le(record, record) -> bool", operator = "*<=")
    static boolean atMost(Call call, RowValue a, RowValue b) {
        return compare(call, a, b) <= 0;
    }

    @Builtin(value = "record_image_gt(record, record) -> bool", operator = "*>")
    static boolean greater(Call call, RowValue a, RowValue b) {
        return compare(call, a, b) > 0;
    }

    @Builtin(value = "record_image_ge(record, record) -> bool", operator = "*>=")
    static boolean atLeast(Call call, RowValue a, RowValue b) {
        return compare(call, a, b) >= 0;
    }

    private static int compare(Call call, RowValue a, RowValue b) {
        return RowType.compareImages(a, b, call.session());
    }
}
