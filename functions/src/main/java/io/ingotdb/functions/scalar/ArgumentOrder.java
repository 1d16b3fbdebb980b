package io.ingotdb.functions.scalar;

import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.Comparator;

/** The order and equality that a polymorphic function finds in the types at its call site. */
public final class ArgumentOrder {
    private ArgumentOrder() {}

    /** The type's order under the call's collation. */
    public static Comparator<Object> of(Call call, SqlType type) {
        if (!type.isCollatable()) {
            return type::compare;
        }
        return call.memoized(type, Collated.class, key -> new Collated(key.comparator(call.collation())))
                .order();
    }

    /** The same, for a type that may have no order. */
    public static Comparator<Object> required(Call call, SqlType type) {
        if (!type.hasOrder()) {
            throw new SqlException(
                    SqlState.UNDEFINED_FUNCTION,
                    "could not identify a comparison function for type %s",
                    type.sqlName());
        }
        return of(call, type);
    }

    /** Compares two arguments as the last two letters of the function's name say, from {@code lt} to {@code ge}. */
    public static boolean holds(Call call, Object left, Object right) {
        int order = of(call, call.argumentType(0)).compare(left, right);
        return switch (call.name().substring(call.name().length() - 2)) {
            case "lt" -> order < 0;
            case "le" -> order <= 0;
            case "gt" -> order > 0;
            case "ge" -> order >= 0;
            case "ne" -> order != 0;
            default -> order == 0;
        };
    }

    private record Collated(Comparator<Object> order) {}
}
