package io.ingotdb.ddl.table;

import io.ingotdb.cast.CastRule;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.NumericType;
import java.util.List;

/** The changes of a column's type after which every stored value is still right, so that no row need be rewritten. */
public final class Widening {
    private Widening() {}

    /** Whether the expression that gives a column its new value always gives the old one. */
    static boolean keepsValues(Expr value, int position) {
        if (value instanceof Expr.Cast cast) {
            return keepsValue(cast) && keepsValues(cast.operand(), position);
        }
        return value instanceof Var column && column.id() == position;
    }

    /** Whether every value of a type under one modifier is a value under another. */
    public static boolean admitsAll(SqlType type, int old, int modifier) {
        return modifier == SqlType.NO_MODIFIER || (old != SqlType.NO_MODIFIER && isWider(type, old, modifier));
    }

    private static boolean keepsValue(Expr.Cast cast) {
        SqlType from = cast.operand().type().base();
        SqlType to = cast.type();
        if (to instanceof DomainType || !(from.equals(to) || cast.conversion().has(CastRule.Trait.RELABEL))) {
            return false;
        }
        if (cast.modifier() == SqlType.NO_MODIFIER) {
            return true;
        }
        int old = cast.operand().modifier();
        return from.equals(to) && old != SqlType.NO_MODIFIER && isWider(to, old, cast.modifier());
    }

    private static boolean isWider(SqlType type, int old, int modifier) {
        if (type.equals(Types.NUMERIC)) {
            return NumericType.scale(modifier) == NumericType.scale(old)
                    && NumericType.precision(modifier) >= NumericType.precision(old);
        }
        boolean isLimit = List.of(
                        Types.VARCHAR, Types.VARBIT, Types.TIME, Types.TIMETZ, Types.TIMESTAMP, Types.TIMESTAMPTZ)
                .contains(type);
        return isLimit ? modifier >= old : modifier == old;
    }
}
