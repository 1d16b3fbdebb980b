package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.CastRule.Trait.RELABEL;
import static io.ingotdb.cast.CastRule.Trait.STABLE;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Converter;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.scalar.ObjectReferenceType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Casts to and from {@code oid}, the reg* types and transaction ids. */
final class IdentifierCasts {
    private static final List<Set<SqlType>> TWO_SPELLINGS =
            List.of(Set.of(Types.REGPROC, Types.REGPROCEDURE), Set.of(Types.REGOPER, Types.REGOPERATOR));

    private IdentifierCasts() {}

    static @Nullable CastRule find(SqlType source, SqlType target) {
        if (source.equals(Types.XID8) && target.equals(Types.XID)) {
            return CastRule.from(EXPLICIT, (value, modifier, environment) -> ((Long) value).intValue(), INFALLIBLE);
        }
        if (isObjectId(source) && isObjectId(target)) {
            boolean related = source.equals(Types.OID)
                    || target.equals(Types.OID)
                    || TWO_SPELLINGS.contains(Set.of(source, target));
            return related ? CastRule.from(IMPLICIT, Converter.IDENTITY, RELABEL, INFALLIBLE, MONOTONIC) : null;
        }
        return isObjectId(source) ? fromObjectId(target) : isObjectId(target) ? toObjectId(source, target) : null;
    }

    private static boolean isObjectId(SqlType type) {
        return type instanceof ObjectReferenceType || type.equals(Types.OID);
    }

    private static @Nullable CastRule fromObjectId(SqlType target) {
        if (target.equals(Types.INT8)) {
            return CastRule.from(
                    ASSIGNMENT,
                    (value, modifier, environment) -> Integer.toUnsignedLong((Integer) value),
                    INFALLIBLE,
                    MONOTONIC);
        }
        return target.equals(Types.INT4) ? CastRule.relabel(ASSIGNMENT) : null;
    }

    private static @Nullable CastRule toObjectId(SqlType source, SqlType target) {
        if (source.equals(Types.INT2) || source.equals(Types.INT4)) {
            return CastRule.relabel(IMPLICIT);
        }
        if (source.equals(Types.INT8)) {
            return CastRule.from(IMPLICIT, (value, modifier, environment) -> toOid((Long) value));
        }
        if (target.equals(Types.REGCLASS) && (source.equals(Types.TEXT) || source.equals(Types.VARCHAR))) {
            return CastRule.from(
                    IMPLICIT,
                    (value, modifier, environment) -> environment.objectNames().oid(target, (String) value),
                    STABLE);
        }
        return null;
    }

    private static Object toOid(long number) {
        return number >>> Integer.SIZE == 0
                ? (int) number
                : Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "OID out of range");
    }
}
