package io.ingotdb.catalog.tree;

import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;

/**
 * A named value: a column of a FROM item, a select-list entry, a group key or an aggregate's result.
 *
 * <p>In an expression stored with a table, the id is the column's position. In a domain's check, VALUE is id 0.
 */
public record Var(int id, SqlType type, int modifier, Collation collation) implements Expr {
    /** The id of {@code tableoid} in an expression stored with a table: just past the most columns a table has. */
    public static final int STORED_TABLE_OID = 1600;

    /** The id of the whole row in an expression stored with a table. */
    public static final int STORED_WHOLE_ROW = 1601;

    /** The id of {@code ctid} in an expression stored with a table. */
    public static final int STORED_ROW_ID = 1602;

    public static Var of(int id, SqlType type) {
        return new Var(id, type, SqlType.NO_MODIFIER, Collation.DEFAULT);
    }

    public Var withId(int newId) {
        return new Var(newId, type, modifier, collation);
    }

    @Override
    public Expr map(Rewriter rewriter) {
        return this;
    }

    @Override
    public <R> R accept(ExprVisitor<R> visitor) {
        return visitor.variable(this);
    }
}
