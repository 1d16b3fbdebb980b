package io.ingotdb.catalog.tree;

import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replaces the parts of a tree. It is given the expressions one level down, and recurses itself if it wants more. */
@FunctionalInterface
public interface Rewriter {
    Expr apply(Expr expression);

    /** Replaces a variable at the place that defines it. */
    default Var define(Var variable) {
        return variable;
    }

    /** Hears of each table or view that is read or written, with the variables of its columns. */
    default void refer(int relation, List<Var> columns) {}

    /** Replaces the list of a table's or view's columns, whose variables have been rewritten. */
    default List<Var> columnsOf(int relation, List<Var> columns) {
        return columns;
    }

    /** Hears of each function in FROM whose fields become columns. The iterator has a variable for each live field. */
    default void referToFields(SqlType rowType, List<Field> fields, Iterator<Var> variables) {}

    /** Hears of each column that is given a value. */
    default void assign(int relation, int position) {}

    /** Hears of each aggregate or window function that is called. */
    default void call(Callee callee) {}

    /** Hears of any other object that the tree is valid only with. */
    default void relyOn(int oid) {}

    default @Nullable Expr applyOptional(@Nullable Expr expression) {
        return expression == null ? null : apply(expression);
    }

    default List<Expr> applyAll(List<? extends Expr> expressions) {
        return Lists.map(expressions, this::apply);
    }

    default List<Var> defineAll(List<Var> variables) {
        return Lists.map(variables, this::define);
    }
}
