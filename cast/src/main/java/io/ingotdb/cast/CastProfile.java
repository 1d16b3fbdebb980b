package io.ingotdb.cast;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import org.jspecify.annotations.Nullable;

/** One engine's rules of conversion. The defaults are PostgreSQL's. */
public interface CastProfile {
    String name();

    /** Whether lists, structs, TRY_CAST and the extra type names exist. */
    default boolean extendedSyntax() {
        return true;
    }

    /**
     * The rule for a pair of types, neither of them a domain.
     *
     * @return null to leave the pair to the resolver's general rules, or {@link CastRule#REFUSED}
     */
    @Nullable
    CastRule rule(SqlType source, SqlType target, CastContext context);

    /** The rule for a pair that nothing else converts in this context. */
    default @Nullable CastRule lastResort(SqlType source, SqlType target, CastContext context) {
        return null;
    }

    /** The type that a spelling means here, where the engine differs from PostgreSQL. */
    default @Nullable SqlType redefinedType(String spelling) {
        return null;
    }

    /** The type that a spelling means when no type in the database has that name. */
    default @Nullable SqlType additionalType(String spelling) {
        return null;
    }

    /** The type in which two different types are compared or combined, where PostgreSQL's rules are not to decide. */
    default @Nullable SqlType commonType(SqlType left, SqlType right, CastContext context) {
        return null;
    }

    /** The type of number that an operand counts as when no operator adds or subtracts it as it is. */
    default @Nullable SqlType arithmeticType(SqlType operand) {
        return null;
    }

    /** The built-in function that an unqualified name means. */
    default String functionName(String written, int arity) {
        return written;
    }

    /** Whether the length in {@code integer[3]} is part of the type. */
    default boolean checksArrayLengths() {
        return false;
    }

    /** What {@code typeof} and the engine's messages call a type. */
    default String typeName(SqlType type) {
        return type.sqlName();
    }

    /** The type of a literal with a decimal point. */
    default SqlType decimalLiteralType() {
        return Types.NUMERIC;
    }

    /** Fits a converted value to a length or precision, or returns a {@link Rejection}. */
    default Object applyModifier(SqlType type, Object value, int modifier, CastContext context) {
        return type.applyModifier(value, modifier, context == CastContext.EXPLICIT);
    }

    /** The error for an explicit cast that does not exist. */
    default SqlException impossibleCast(SqlType source, SqlType target) {
        return new SqlException(
                SqlState.CANNOT_COERCE, "cannot cast type %s to %s", source.sqlName(), target.sqlName());
    }

    /** The profile for statements that read the system catalogs, whose authors expect PostgreSQL. */
    default CastProfile forSystemCatalogs() {
        return this;
    }
}
