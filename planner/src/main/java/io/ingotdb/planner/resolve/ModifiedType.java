package io.ingotdb.planner.resolve;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlType;

/** A type with its length or precision. */
public record ModifiedType(SqlType type, int modifier) {
    public static ModifiedType of(SqlType type) {
        return new ModifiedType(type, SqlType.NO_MODIFIER);
    }

    public static ModifiedType of(Expr expression) {
        return new ModifiedType(expression.type(), expression.modifier());
    }

    /** The type under any domains, with the modifier that the innermost gives it. */
    public ModifiedType base() {
        return type instanceof DomainType domain
                ? new ModifiedType(domain.underlying(), domain.modifier()).base()
                : this;
    }
}
