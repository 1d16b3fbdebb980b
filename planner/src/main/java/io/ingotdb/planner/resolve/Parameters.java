package io.ingotdb.planner.resolve;

import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a statement can refer to outside itself: numbered parameters, and the variables of the routine it is in. */
public interface Parameters {
    Parameters NONE = number -> null;

    /** Which wins when a name is both a column and a variable. */
    enum Precedence {
        COLUMN,
        VARIABLE,
        ERROR
    }

    /** {@code $number}, or null if there is none. It has the type {@code unknown} if its use is to decide. */
    @Nullable
    Expr numbered(int number);

    /** Learns the type that an {@code unknown} parameter is used as. */
    default void infer(int index, SqlType type) {}

    /** Learns that the text of such a parameter is to be read as the profile reads a quoted literal, and not by its type. */
    default void readWith(int index, Conversion conversion) {}

    /** The types of the numbered parameters, once the statement is analysed. */
    default List<SqlType> types() {
        return List.of();
    }

    /** The variable, or field of one, that a dotted name means. */
    default @Nullable Expr named(List<String> parts) {
        return null;
    }

    default Precedence precedence() {
        return Precedence.COLUMN;
    }

    /** The fields of a parameter of type {@code record}. */
    default @Nullable List<Field> fields(int index) {
        return null;
    }

    /** The table whose changed rows a trigger knows by this name. */
    default @Nullable Relation transitionTable(String name) {
        return null;
    }

    /** The parameter as if it had been given no type, where types are inferred. */
    default Expr untyped(Expr.Parameter parameter) {
        return parameter;
    }
}
