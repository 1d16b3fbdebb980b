package io.ingotdb.executor.function.scalar;

import io.ingotdb.executor.runtime.Call;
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

    private record Collated(Comparator<Object> order) {}
}
