package io.ingotdb.functions.text;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;

/** The operators of {@code text_pattern_ops}, which compare by code point whatever the collation. */
final class PatternOrder {
    private PatternOrder() {}

    @Builtin(value = "text_pattern_lt(text, text) -> bool", operator = "~<~")
    @Builtin(value = "bpchar_pattern_lt(bpchar, bpchar) -> bool", operator = "~<~")
    static boolean less(Call call, String left, String right) {
        return compare(call, left, right) < 0;
    }

    @Builtin(value = "text_pattern_le(text, text) -> bool", operator = "~<=~")
    @Builtin(value = "bpchar_pattern_le(bpchar, bpchar) -> bool", operator = "~<=~")
    static boolean atMost(Call call, String left, String right) {
        return compare(call, left, right) <= 0;
    }

    @Builtin(value = "text_pattern_ge(text, text) -> bool", operator = "~>=~")
    @Builtin(value = "bpchar_pattern_ge(bpchar, bpchar) -> bool", operator = "~>=~")
    static boolean atLeast(Call call, String left, String right) {
        return compare(call, left, right) >= 0;
    }

    @Builtin(value = "text_pattern_gt(text, text) -> bool", operator = "~>~")
    @Builtin(value = "bpchar_pattern_gt(bpchar, bpchar) -> bool", operator = "~>~")
    static boolean greater(Call call, String left, String right) {
        return compare(call, left, right) > 0;
    }

    private static int compare(Call call, String left, String right) {
        return call.argumentType(0).compare(left, right);
    }
}
