package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.SortKey;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeTraits;
import java.util.function.Predicate;

/** Checks that values can be sorted or grouped, and reads the direction of a sort key. */
final class Orderings {
    private final Analysis analysis;

    Orderings(Scope scope) {
        this.analysis = scope.analysis;
    }

    /** Whether two expressions are the same but for implicit casts. */
    static boolean isSame(Expr left, Expr right) {
        return ExpressionEquality.holds(uncast(left), uncast(right));
    }

    private static Expr uncast(Expr value) {
        return value instanceof Expr.Cast cast && cast.form() == Expr.CastForm.IMPLICIT
                ? uncast(cast.operand())
                : value;
    }

    Ordering of(Expr sorted, SortKey key) {
        Expr value = analysis.coercions.typed(sorted);
        int position = key.expression().position();
        QualifiedName using = key.using();
        boolean descending = key.direction() == SortKey.Direction.DESCENDING;
        if (using != null) {
            if (!(analysis.operators.apply(using, value, value) instanceof Expr.Comparison comparison)
                    || (comparison.operator() != ComparisonOperator.LESS
                            && comparison.operator() != ComparisonOperator.GREATER)) {
                throw new SqlException(
                                SqlState.WRONG_OBJECT_TYPE,
                                "operator %s is not a valid ordering operator",
                                using.name())
                        .hint("Ordering operators must be \"<\" or \">\" members of btree operator families.")
                        .at(using.position());
            }
            descending = comparison.operator() == ComparisonOperator.GREATER;
        } else if (!supports(value.type(), SqlType::hasOrder)) {
            throw new SqlException(
                            SqlState.UNDEFINED_FUNCTION,
                            "could not identify an ordering operator for type %s",
                            analysis.types.describe(value.type()))
                    .hint("Use an explicit ordering operator or modify the query.")
                    .at(position);
        }
        return new Ordering(
                value,
                descending,
                key.nulls() == SortKey.Nulls.DEFAULT ? descending : key.nulls() == SortKey.Nulls.FIRST);
    }

    void checkEquality(Expr value) {
        if (!supports(value.type(), SqlType::hasEquality)) {
            throw new SqlException(
                    SqlState.UNDEFINED_FUNCTION,
                    "could not identify an equality operator for type %s",
                    analysis.types.describe(value.type()));
        }
    }

    boolean isHashable(SqlType type) {
        return supports(type, part -> part.traits().hashing() != TypeTraits.Hashing.NONE);
    }

    private boolean supports(SqlType type, Predicate<SqlType> ability) {
        if (type.base() instanceof CompositeType composite) {
            return analysis.catalog.relationOf(composite).columns().stream()
                    .allMatch(column -> column.dropped() || supports(column.type(), ability));
        }
        return type.base() instanceof ArrayType array ? supports(array.element(), ability) : ability.test(type);
    }
}
