package io.ingotdb.planner.optimize;

import io.ingotdb.cast.CastRule;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.ComparableTypes;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Recognises the key of an index or of a partitioned table in a query's conditions. */
final class KeyMatching {
    private KeyMatching() {}

    /** The condition as a comparison with the key on its left, perhaps widened; null if it is not one. */
    static Expr.@Nullable Comparison comparisonOf(Expr condition, Expr key) {
        if (!(condition instanceof Expr.Comparison comparison)) {
            return null;
        } else if (isKey(comparison.left(), key)) {
            return comparison;
        }
        return isKey(comparison.right(), key) ? Conditions.commuted(comparison) : null;
    }

    /** Whether an operand has the very values of the key. */
    static boolean isSame(Expr operand, Expr key) {
        return unlabelled(operand).equals(unlabelled(key));
    }

    /** Whether a value can be computed once, before a scan that defines the given variables. */
    static boolean isProbe(Expr value, BitSet scanned) {
        return !Conditions.uses(value, scanned) && !Trees.isVolatile(value);
    }

    /** Whether a comparison goes by the collation of the index, as far as it matters. */
    static boolean agrees(Expr.Comparison comparison, Index.Part part) {
        Collation collation = comparison.collation();
        return !comparison.left().type().isCollatable()
                || collation.equals(part.collation())
                || (!comparison.operator().needsOrder()
                        && collation.deterministic()
                        && part.collation().deterministic());
    }

    static boolean isKey(Expr operand, Expr key) {
        Expr plain = unlabelled(operand);
        return plain.equals(unlabelled(key))
                || (plain instanceof Expr.Cast cast
                        && cast.modifier() == SqlType.NO_MODIFIER
                        && cast.conversion().has(CastRule.Trait.MONOTONIC)
                        && unlabelled(cast.operand()).equals(unlabelled(key)));
    }

    /** An expression without the casts that change neither its value nor its order. */
    static Expr unlabelled(Expr value) {
        boolean sameOrder = value instanceof Expr.Cast cast
                && cast.modifier() == SqlType.NO_MODIFIER
                && cast.conversion().has(CastRule.Trait.RELABEL)
                && ComparableTypes.operandType(cast.operand().type().base())
                        .equals(ComparableTypes.operandType(cast.type().base()));
        return sameOrder ? unlabelled(((Expr.Cast) value).operand()) : value;
    }

    /** Turns an index's expressions into what a query over the scan would have, once it is simplified. */
    static Rewriter overScan(Planning planning, Index index, Plan.Scan scan) {
        Rewriter columns = overScan(planning.catalog(), planning.catalog().relation(index.table()), scan.table());
        return stored -> new Simplifier(planning.context()::evaluate).apply(columns.apply(stored));
    }

    /** Turns an expression stored with a table into one over a scan of that table or of an ancestor. */
    static Rewriter overScan(Catalog catalog, Relation table, Source.Table scan) {
        Relation named = table.oid() == scan.relation() ? table : catalog.relation(scan.relation());
        return Trees.replacing(node -> {
            if (!(node instanceof Var stored)) {
                return null;
            }
            int position = stored.id() >= table.columns().size()
                    ? -1
                    : named.position(table.column(stored.id()).name());
            // What the scan does not have must equal nothing in the query. A view's scan lacks the columns added after
            // it.
            return position < 0 || position >= scan.binding().columns().size()
                    ? new Expr.Placeholder(-1, stored.type(), SqlType.NO_MODIFIER)
                    : scan.binding().columns().get(position);
        });
    }
}
