package io.ingotdb.executor.operator;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.optimize.Simplifier;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Implication;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Works out which unique indexes an ON CONFLICT clause is about. */
final class Arbiters {
    private Arbiters() {}

    /** A test for the indexes of the table, and for their counterparts on its partitions. */
    static Predicate<Index> infer(PlanCompiler compiler, Source.Table table, Modification.OnConflict clause) {
        Catalog catalog = compiler.catalog;
        if (clause.constraint() == 0 && clause.keys().isEmpty()) {
            return index -> true;
        }
        Set<Integer> chosen = clause.constraint() != 0
                ? Set.of(ofConstraint(catalog.get(clause.constraint(), Constraint.class), clause))
                : matching(compiler, table, clause);
        Set<Integer> all = new HashSet<>(chosen);
        // Parents come first, and so do their indexes.
        for (Relation level : catalog.descendants(catalog.relation(table.relation()))) {
            for (Index index : catalog.members(level.oid(), Index.class)) {
                if (all.contains(index.parent())) {
                    all.add(index.oid());
                }
            }
        }
        return index -> all.contains(index.oid());
    }

    private static int ofConstraint(Constraint constraint, Modification.OnConflict clause) {
        if (constraint.rule() instanceof Constraint.Unique unique) {
            return unique.index();
        } else if (!(constraint.rule() instanceof Constraint.Exclusion)) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "constraint in ON CONFLICT clause has no associated index");
        } else if (clause.action().command() == Modification.Command.UPDATE) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "ON CONFLICT DO UPDATE not supported with exclusion constraints");
        }
        return ((Constraint.Exclusion) constraint.rule()).index();
    }

    private static Set<Integer> matching(PlanCompiler compiler, Source.Table table, Modification.OnConflict clause) {
        Rewriter simplifier = new Simplifier(compiler::evaluate);
        List<Var> columns = table.binding().columns();
        ToIntFunction<Var> position =
                column -> column.equals(table.binding().row()) ? Var.STORED_WHOLE_ROW : columns.indexOf(column);
        Rewriter stored =
                Trees.replacing(node -> node instanceof Var column ? column.withId(position.applyAsInt(column)) : null);
        List<Expr> keys = simplifier.applyAll(stored.applyAll(clause.keys()));
        List<Expr> given = Conditions.conjuncts(simplifier.applyOptional(stored.applyOptional(clause.predicate())));
        Set<Integer> chosen = new HashSet<>();
        BiPredicate<Expr, Index.Part> names =
                (key, part) -> names(key, simplifier.apply(part.expression()), part.collation());
        for (Index index : compiler.catalog.members(table.relation(), Index.class)) {
            boolean sameKeys = keys.stream()
                            .allMatch(key -> index.parts().stream().anyMatch(part -> names.test(key, part)))
                    && index.parts().stream().allMatch(part -> keys.stream().anyMatch(key -> names.test(key, part)));
            Expr predicate = simplifier.applyOptional(index.predicate());
            if (index.isUnique() && sameKeys && (predicate == null || Implication.holds(given, predicate))) {
                chosen.add(index.oid());
            }
        }
        if (chosen.isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_REFERENCE,
                    "there is no unique or exclusion constraint matching the ON CONFLICT specification");
        }
        return chosen;
    }

    private static boolean names(Expr key, Expr indexed, Collation collation) {
        return key instanceof Expr.Collate collated
                ? collated.collation().equals(collation) && collated.operand().equals(indexed)
                : key.equals(indexed);
    }
}
