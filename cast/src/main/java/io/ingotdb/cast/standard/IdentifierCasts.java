package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.CastRule.Trait.STABLE;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.RuleRow.relabel;
import static io.ingotdb.cast.TypeSet.types;

import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.scalar.ObjectReferenceType;

/** Casts to and from {@code oid}, the reg* types and transaction ids. */
final class IdentifierCasts {
    private static final TypeSet OID = types(Types.OID);
    private static final TypeSet OBJECT_IDS = OID.or(ObjectReferenceType.class::isInstance);
    private static final TypeSet ROUTINES = types(Types.REGPROC, Types.REGPROCEDURE);
    private static final TypeSet OPERATORS = types(Types.REGOPER, Types.REGOPERATOR);

    static final RuleTable TABLE = RuleTable.of(
            relabel(OID, OBJECT_IDS, IMPLICIT.andUp(), MONOTONIC),
            relabel(OBJECT_IDS, OID, IMPLICIT.andUp(), MONOTONIC),
            relabel(ROUTINES, ROUTINES, IMPLICIT.andUp(), MONOTONIC),
            relabel(OPERATORS, OPERATORS, IMPLICIT.andUp(), MONOTONIC),
            relabel(types(Types.INT2, Types.INT4), OBJECT_IDS, IMPLICIT.andUp()),
            relabel(OBJECT_IDS, types(Types.INT4), ASSIGNMENT.andUp()),
            cast(types(Types.INT8), OBJECT_IDS, IMPLICIT.andUp(), value -> toOid((Long) value)),
            cast(
                    OBJECT_IDS,
                    types(Types.INT8),
                    ASSIGNMENT.andUp(),
                    value -> Integer.toUnsignedLong((Integer) value),
                    INFALLIBLE,
                    MONOTONIC),
            cast(
                    types(Types.TEXT, Types.VARCHAR),
                    types(Types.REGCLASS),
                    IMPLICIT.andUp(),
                    (value, pair, environment) -> environment.objectNames().oid(pair.target(), (String) value),
                    STABLE),
            cast(types(Types.XID8), types(Types.XID), EXPLICIT.only(), value -> ((Long) value).intValue(), INFALLIBLE));

    private IdentifierCasts() {}

    private static Object toOid(long number) {
        return number >>> Integer.SIZE == 0
                ? (int) number
                : Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "OID out of range");
    }
}
