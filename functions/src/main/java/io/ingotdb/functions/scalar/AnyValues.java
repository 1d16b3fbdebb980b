package io.ingotdb.functions.scalar;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Functions that take a value of any type. */
final class AnyValues {
    private AnyValues() {}

    @Builtin(value = "pg_typeof(any) -> regtype", stable = true)
    static int typeOf(Call call, @Nullable Object value) {
        return call.argumentType(0).oid();
    }

    @Builtin("num_nulls(VARIADIC any) -> int4")
    static int countNulls(@Nullable Object[] values) {
        return Collections.frequency(Arrays.asList(values), null);
    }

    @Builtin("num_nonnulls(VARIADIC any) -> int4")
    static int countValues(@Nullable Object[] values) {
        return values.length - countNulls(values);
    }
}
