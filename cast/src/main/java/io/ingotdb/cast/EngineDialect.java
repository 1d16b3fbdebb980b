package io.ingotdb.cast;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import org.jspecify.annotations.Nullable;

/** The half of a profile that is about words: type names, the types of literals, and errors. The defaults are PostgreSQL's. */
public interface EngineDialect {
    /** Whether Ingot's additions exist: lists, structs, TRY_CAST, formats, and the naming of rows in errors. */
    default boolean hasAdditions() {
        return false;
    }

    /** Whether SQL that was written for PostgreSQL, as a driver's catalog queries and a dump are, may mean something else here. */
    default boolean isForeign() {
        return false;
    }

    /** The type that a spelling means here, where the engine differs from PostgreSQL. */
    default @Nullable SqlType redefinedType(String spelling) {
        return null;
    }

    /** The type that a spelling means when no type in the database has that name. */
    default @Nullable SqlType additionalType(String spelling) {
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

    /** The type of a small whole literal. */
    default SqlType integerLiteralType() {
        return Types.INT4;
    }

    /** The type of a literal with a decimal point. */
    default SqlType decimalLiteralType() {
        return Types.NUMERIC;
    }

    /** The type of a string function's result, and of a quoted literal that nothing gives another. */
    default SqlType stringType() {
        return Types.TEXT;
    }

    /**
     * The type that a value is passed as when no function takes its own. Functions are declared for PostgreSQL's types, so a dialect
     * whose literals have others could not call {@code round(1.26, 1)} otherwise.
     */
    default @Nullable SqlType secondChoice(SqlType argument) {
        if (argument.equals(integerLiteralType()) && !argument.equals(Types.INT4)) {
            return Types.INT4;
        } else if (argument.equals(decimalLiteralType()) && !argument.equals(Types.NUMERIC)) {
            return Types.NUMERIC;
        }
        return argument.equals(Types.TIMESTAMP_NS) ? Types.TIMESTAMP : null;
    }

    /** What {@code typeof} and the engine's messages call a type. */
    default String typeName(SqlType type) {
        return type.sqlName();
    }

    /** The error for an explicit cast that does not exist. */
    default SqlException impossibleCast(SqlType source, SqlType target) {
        return new SqlException(
                SqlState.CANNOT_COERCE, "cannot cast type %s to %s", source.sqlName(), target.sqlName());
    }
}
