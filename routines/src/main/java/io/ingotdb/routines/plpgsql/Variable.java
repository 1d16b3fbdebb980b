package io.ingotdb.routines.plpgsql;

import io.ingotdb.types.Collation;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable, whose value is at an index of its activation's array. */
record Variable(
        String name,
        int slot,
        SqlType type,
        int modifier,
        boolean constant,
        boolean notNull,
        @Nullable Collation collation) {
    /** Whether it takes the shape of whatever row it is given. */
    boolean isRecord() {
        return type.equals(Types.RECORD);
    }

    SqlException unassigned() {
        return new SqlException(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "record \"%s\" is not assigned yet", name)
                .detail("The tuple structure of a not-yet-assigned record is indeterminate.");
    }

    int positionOf(String field, List<Field> fields) {
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).dropped() && fields.get(i).name().equals(field)) {
                return i;
            }
        }
        throw new SqlException(SqlState.UNDEFINED_COLUMN, "record \"%s\" has no field \"%s\"", name, field);
    }
}
