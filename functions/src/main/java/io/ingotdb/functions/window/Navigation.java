package io.ingotdb.functions.window;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.WindowFunction;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import org.jspecify.annotations.Nullable;

/** The window functions that take their value from another row. */
final class Navigation {
    private Navigation() {}

    @Builtin("lag(anyelement) -> anyelement")
    @Builtin("lag(anyelement, int4) -> anyelement")
    @Builtin("lag(anycompatible, int4, anycompatible) -> anycompatible")
    static WindowFunction lag(Call call) {
        return shifted(call.argumentTypes().size(), -1);
    }

    @Builtin("lead(anyelement) -> anyelement")
    @Builtin("lead(anyelement, int4) -> anyelement")
    @Builtin("lead(anycompatible, int4, anycompatible) -> anycompatible")
    static WindowFunction lead(Call call) {
        return shifted(call.argumentTypes().size(), 1);
    }

    private static WindowFunction shifted(int arity, long direction) {
        return (partition, row) -> {
            Object offset = arity > 1 ? partition.argument(row, 1) : Integer.valueOf(1);
            if (offset == null) {
                return null;
            }
            long target = row + direction * (Integer) offset;
            if (target >= 0 && target < partition.size()) {
                return partition.argument((int) target, 0);
            }
            return arity > 2 ? partition.argument(row, 2) : null;
        };
    }

    @Builtin("first_value(anyelement) -> anyelement")
    static WindowFunction first() {
        return (partition, row) -> inFrame(partition, row, 0, false);
    }

    @Builtin("last_value(anyelement) -> anyelement")
    static WindowFunction last() {
        return (partition, row) -> inFrame(partition, row, 0, true);
    }

    @Builtin("nth_value(anyelement, int4) -> anyelement")
    static WindowFunction nth() {
        return (partition, row) -> {
            if (!(partition.argument(row, 1) instanceof Integer number)) {
                return null;
            }
            if (number <= 0) {
                throw new SqlException(
                        SqlState.INVALID_ARGUMENT_FOR_NTH_VALUE_FUNCTION,
                        "argument of nth_value must be greater than zero");
            }
            return inFrame(partition, row, number - 1, false);
        };
    }

    private static @Nullable Object inFrame(WindowFunction.Partition partition, int row, int offset, boolean fromEnd) {
        int target = partition.inFrame(row, offset, fromEnd);
        return target < 0 ? null : partition.argument(target, 0);
    }
}
