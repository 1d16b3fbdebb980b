package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.RowLock;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;

/** Analyses FOR UPDATE and its like. */
final class RowLocks {
    private final Scope scope;

    RowLocks(Scope scope) {
        this.scope = scope;
    }

    static String describe(Query.Locking locking) {
        return "FOR " + locking.strength().name().replace('_', ' ');
    }

    Select apply(Select select, List<Query.Locking> clauses) {
        List<RowLock> locks = new ArrayList<>();
        for (Query.Locking clause : clauses) {
            checkLockable(select, describe(clause));
            List<Source.Leaf> leaves = select.from().stream()
                    .flatMap(source -> source.leaves().stream())
                    .toList();
            List<Source.Leaf> locked = clause.tables().isEmpty()
                    ? leaves.stream().filter(RowLocks::hasRows).toList()
                    : Lists.map(clause.tables(), name -> named(name, leaves, describe(clause)));
            for (Source.Leaf leaf : locked) {
                if (leaf instanceof Source.Derived derived) {
                    checkLockable(derived.query(), describe(clause));
                }
                locks.add(new RowLock(
                        leaf.binding().row(),
                        RowLock.Strength.valueOf(clause.strength().name()),
                        RowLock.Waiting.valueOf(clause.waitPolicy().name())));
            }
        }
        return select.withFinish(select.finish().withLocks(locks));
    }

    private static boolean hasRows(Source.Leaf leaf) {
        return leaf instanceof Source.Table || leaf instanceof Source.Derived;
    }

    private Source.Leaf named(QualifiedName name, List<Source.Leaf> leaves, String clause) {
        if (name.schema() != null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "%s must specify unqualified relation names", clause)
                    .at(name.position());
        }
        RangeEntry entry = scope.entries.stream()
                .filter(each -> name.name().equals(each.name()))
                .findFirst()
                .orElseThrow(() -> new SqlException(
                                SqlState.UNDEFINED_TABLE,
                                "relation \"%s\" in %s clause not found in FROM clause",
                                name,
                                clause)
                        .at(name.position()));
        Source.Leaf leaf = leaves.stream()
                .filter(each -> each.binding().row().equals(entry.row()))
                .findFirst()
                .orElse(null);
        if (leaf == null || !hasRows(leaf)) {
            String kind = leaf instanceof Source.Functions ? "a function" : "a WITH query";
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "%s cannot be applied to %s",
                            clause,
                            leaf == null ? "a join" : kind)
                    .at(name.position());
        }
        return leaf;
    }

    private static void checkLockable(Select select, String clause) {
        Grouping grouping = select.grouping();
        String obstacle = null;
        if (select.from().stream().anyMatch(Source.SetOperation.class::isInstance)) {
            obstacle = "UNION/INTERSECT/EXCEPT";
        } else if (select.finish().distinct() != null) {
            obstacle = "DISTINCT clause";
        } else if (grouping != null) {
            if (!grouping.keys().isEmpty()) {
                obstacle = "GROUP BY clause";
            } else if (select.having() != null) {
                obstacle = "HAVING clause";
            } else {
                obstacle = "aggregate functions";
            }
        } else if (!select.windows().isEmpty()) {
            obstacle = "window functions";
        } else if (select.targets().stream().anyMatch(target -> Trees.returnsSet(target.value()))) {
            obstacle = "set-returning functions in the target list";
        }
        if (obstacle != null) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "%s is not allowed with %s", clause, obstacle);
        }
    }
}
