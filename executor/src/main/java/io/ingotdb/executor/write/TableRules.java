package io.ingotdb.executor.write;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.ExecutionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that a relation asks of those who write to it, compiled for one session and one version of the catalog. */
final class TableRules {
    final Relation table;
    final RowRules rowRules;
    final TableIndexes indexes;
    final Triggers triggers;
    final int[] keyColumns;
    final Predicate<@Nullable Object[]> partitionConstraint;
    final @Nullable Partitioning partitioning;

    /** The foreign keys that it declares, and those that refer to it or to a table that it is a partition of. */
    final List<ForeignKey> references = new ArrayList<>(0);

    final List<ForeignKey> referrers = new ArrayList<>(0);

    TableRules(ExecutionContext session, Relation table) {
        this.table = table;
        rowRules = new RowRules(session, table);
        indexes = new TableIndexes(session, table);
        triggers = new Triggers(session, table);
        keyColumns = indexes.keyColumns();
        partitionConstraint = Partitioning.constraint(session, table);
        partitioning = table.hierarchy().key() == null ? null : new Partitioning(session, table);
        Catalog catalog = session.catalog();
        if (table.flags().contains(Relation.Flag.FOREIGN_KEYS_DISABLED)) {
            return;
        }
        for (Constraint constraint : catalog.members(table.oid(), Constraint.class)) {
            if (constraint.rule() instanceof Constraint.ForeignKey && constraint.enforced()) {
                references.add(new ForeignKey(session, constraint, table));
            }
        }
        for (Constraint constraint : catalog.foreignKeysTo(table)) {
            if (constraint.parent() == 0 && constraint.enforced()) {
                referrers.add(new ForeignKey(session, constraint, table));
            }
        }
    }
}
