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

    /** The foreign keys that it declares. */
    final List<ForeignKey> references = new ArrayList<>(0);

    private final ExecutionContext session;
    private @Nullable List<ForeignKey> referrers;

    /** The catalog in which the referrers were found. */
    private @Nullable Catalog searched;

    TableRules(ExecutionContext session, Relation table) {
        this.session = session;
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
    }

    /** The foreign keys that refer to it, or to a table that it is a partition of. There may be many, and few writes concern them. */
    @SuppressWarnings("ReferenceEquality") // A catalog that has not changed is the same object.
    List<ForeignKey> referrers() {
        Catalog catalog = session.catalog();
        if (referrers == null || searched != catalog) {
            List<ForeignKey> keys = new ArrayList<>();
            for (Constraint constraint : catalog.foreignKeysTo(table)) {
                if (constraint.parent() == 0
                        && constraint.enforced()
                        && !table.flags().contains(Relation.Flag.FOREIGN_KEYS_DISABLED)) {
                    keys.add(new ForeignKey(session, constraint, table));
                }
            }
            referrers = keys;
            searched = catalog;
        }
        return referrers;
    }
}
