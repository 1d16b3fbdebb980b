package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.scalar.ArgumentOrder;

/** The comparisons that an extension's types get a copy of, with themselves for {@code self} and {@code other}. */
@PartOf(SharedComparisons.GROUP)
final class SharedComparisons {
    private SharedComparisons() {}

    static final String GROUP = "comparisons";

    @Builtin("cmp(self, other) -> int4")
    static int compare(Call call, Object left, Object right) {
        return Integer.signum(ArgumentOrder.of(call, call.argumentType(0)).compare(left, right));
    }

    @Builtin(value = "eq(self, other) -> bool", operator = "=")
    static boolean isEqual(Call call, Object left, Object right) {
        return compare(call, left, right) == 0;
    }

    @Builtin(value = "ne(self, other) -> bool", operator = "<>")
    static boolean differs(Call call, Object left, Object right) {
        return compare(call, left, right) != 0;
    }

    @Builtin(value = "lt(self, other) -> bool", operator = "<")
    static boolean isLess(Call call, Object left, Object right) {
        return compare(call, left, right) < 0;
    }

    @Builtin(value = "le(self, other) -> bool", operator = "<=")
    static boolean isAtMost(Call call, Object left, Object right) {
        return compare(call, left, right) <= 0;
    }

    @Builtin(value = "gt(self, other) -> bool", operator = ">")
    static boolean isGreater(Call call, Object left, Object right) {
        return compare(call, left, right) > 0;
    }

    @Builtin(value = "ge(self, other) -> bool", operator = ">=")
    static boolean isAtLeast(Call call, Object left, Object right) {
        return compare(call, left, right) >= 0;
    }
}
