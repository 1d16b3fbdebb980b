package io.ingotdb.functions.scalar;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.EnumLabel;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.EnumValue;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The labels of an enum, in their order. Only the type of an argument matters, except as a bound. */
final class Enums {
    private Enums() {}

    @Builtin(value = "enum_first(anyenum) -> anyenum", stable = true)
    static Object first(Call call, @Nullable Object any) {
        return valueOf(call, someLabels(call).get(0));
    }

    @Builtin(value = "enum_last(anyenum) -> anyenum", stable = true)
    static Object last(Call call, @Nullable Object any) {
        List<EnumLabel> labels = someLabels(call);
        return valueOf(call, labels.get(labels.size() - 1));
    }

    @Builtin(value = "enum_range(anyenum) -> anyarray", stable = true)
    static ArrayValue all(Call call, @Nullable Object any) {
        return between(call, null, null);
    }

    @Builtin(value = "enum_range(anyenum, anyenum) -> anyarray", stable = true)
    static ArrayValue between(Call call, @Nullable EnumValue low, @Nullable EnumValue high) {
        return ArrayValue.of(call.session().labels(type(call)).stream()
                .filter(label -> (low == null || label.order() >= low.order())
                        && (high == null || label.order() <= high.order()))
                .map(label -> valueOf(call, label))
                .toList());
    }

    private static EnumType type(Call call) {
        return (EnumType) call.argumentType(0).base();
    }

    private static Object valueOf(Call call, EnumLabel label) {
        return Rejection.orThrow(type(call).use(label, call.session()));
    }

    private static List<EnumLabel> someLabels(Call call) {
        List<EnumLabel> labels = call.session().labels(type(call));
        if (labels.isEmpty()) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "enum %s contains no values",
                    type(call).sqlName());
        }
        return labels;
    }
}
