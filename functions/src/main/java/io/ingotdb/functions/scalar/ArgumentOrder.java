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

    /** Compares two values of the first argument's type. */
    public static int compare(Call call, Object left, Object right) {
        return of(call, call.argumentType(0)).compare(left, right);
    }

    private record Collated(Comparator<Object> order) {}
}
