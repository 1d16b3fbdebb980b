package io.ingotdb.executor.function.scalar;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.EnumLabel;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.EnumValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The labels of an enum, in their order. Only the type of an argument matters, except as a bound. */
final class Enums {
    private Enums() {}

    private static List<EnumValue> values(Call call) {
        return call.session().labels((EnumType) call.argumentType(0).base()).stream()
                .map(EnumLabel::value)
                .toList();
    }

    private static List<EnumValue> someValues(Call call) {
        List<EnumValue> values = values(call);
        if (values.isEmpty()) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "enum %s contains no values",
                    call.argumentType(0).sqlName());
        }
        return values;
    }

    @Builtin(value = "enum_first(anyenum) -> anyenum", stable = true)
    static EnumValue first(Call call, @Nullable Object any) {
        return someValues(call).get(0);
    }

    @Builtin(value = "enum_last(anyenum) -> anyenum", stable = true)
    static EnumValue last(Call call, @Nullable Object any) {
        List<EnumValue> values = someValues(call);
        return values.get(values.size() - 1);
    }

    @Builtin(value = "enum_range(anyenum) -> anyarray", stable = true)
    static ArrayValue all(Call call, @Nullable Object any) {
        return ArrayValue.of(values(call));
    }

    @Builtin(value = "enum_range(anyenum, anyenum) -> anyarray", stable = true)
    static ArrayValue between(Call call, @Nullable EnumValue low, @Nullable EnumValue high) {
        return ArrayValue.of(values(call).stream()
                .filter(value -> (low == null || value.order() >= low.order())
                        && (high == null || value.order() <= high.order()))
                .toList());
    }
}
