package io.ingotdb.catalog.table;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.Collation;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import org.jspecify.annotations.Nullable;

/**
 * A column of a relation. A dropped one keeps its position, so that stored rows and trees stay valid.
 *
 * @param expression the default, or what a generated column is computed from. For an identity column it calls nextval.
 * @param inherited how many parents it comes from
 * @param local whether the relation also declares it itself
 */
public record Column(
        String name,
        SqlType type,
        int modifier,
        Collation collation,
        boolean notNull,
        @Nullable Expr expression,
        Generation generation,
        boolean dropped,
        int inherited,
        boolean local) {
    /** Who gives the column its values. */
    public enum Generation {
        NONE,
        IDENTITY_ALWAYS,
        IDENTITY_BY_DEFAULT,
        STORED,
        VIRTUAL
    }

    public static Column of(String name, SqlType type, int modifier, Collation collation) {
        return new Column(name, type, modifier, collation, false, null, Generation.NONE, false, 0, true);
    }

    public boolean isGenerated() {
        return generation == Generation.STORED || generation == Generation.VIRTUAL;
    }

    public boolean isIdentity() {
        return generation == Generation.IDENTITY_ALWAYS || generation == Generation.IDENTITY_BY_DEFAULT;
    }

    public Field field() {
        return new Field(name, type, modifier, dropped);
    }

    /** A variable that holds this column's values. */
    public Var variable(int id) {
        return new Var(id, type, modifier, collation);
    }

    public Column withName(String newName) {
        return new Column(
                newName, type, modifier, collation, notNull, expression, generation, dropped, inherited, local);
    }

    public Column withType(SqlType newType) {
        return new Column(
                name, newType, modifier, collation, notNull, expression, generation, dropped, inherited, local);
    }

    public Column withModifier(int newModifier) {
        return new Column(
                name, type, newModifier, collation, notNull, expression, generation, dropped, inherited, local);
    }

    public Column withCollation(Collation newCollation) {
        return new Column(
                name, type, modifier, newCollation, notNull, expression, generation, dropped, inherited, local);
    }

    public Column withNotNull(boolean newNotNull) {
        return new Column(
                name, type, modifier, collation, newNotNull, expression, generation, dropped, inherited, local);
    }

    public Column withExpression(@Nullable Expr newExpression) {
        return new Column(
                name, type, modifier, collation, notNull, newExpression, generation, dropped, inherited, local);
    }

    public Column withGeneration(Generation newGeneration) {
        return new Column(
                name, type, modifier, collation, notNull, expression, newGeneration, dropped, inherited, local);
    }

    public Column withDropped(boolean newDropped) {
        return new Column(
                name, type, modifier, collation, notNull, expression, generation, newDropped, inherited, local);
    }

    public Column withInherited(int newInherited) {
        return new Column(
                name, type, modifier, collation, notNull, expression, generation, dropped, newInherited, local);
    }

    public Column withLocal(boolean newLocal) {
        return new Column(
                name, type, modifier, collation, notNull, expression, generation, dropped, inherited, newLocal);
    }
}
