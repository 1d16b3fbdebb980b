package io.ingotdb.executor.write;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.TableWriter;
import io.ingotdb.storage.Transaction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Replaces every row of a table, after its columns have changed. */
public final class TableRewrite {
    private TableRewrite() {}

    /** Gets a copy of a row that is as wide as the relation, and may return that same array. */
    public interface Change {
        @Nullable
        Object[] apply(@Nullable Object[] row, long rowId);
    }

    public static void run(Relation table, ExecutionContext session, Change change) {
        replace(table, session, session.transaction().latest().scan(table.oid()), change);
    }

    /** Stores the rows of an index's table in the order of its keys. */
    public static void inOrderOf(Index index, ExecutionContext session) {
        replace(
                session.catalog().relation(index.table()),
                session,
                session.transaction().latest().scanIndex(index.oid(), KeyRange.ALL, false),
                (row, rowId) -> row);
    }

    private static void replace(Relation table, ExecutionContext session, RowCursor rows, Change change) {
        Transaction<Catalog> transaction = session.transaction();
        transaction.truncateTable(table.oid());
        TableWriter writer = transaction.writer(table.oid());
        RowRules rules = new RowRules(session, table);
        @Nullable Object[] noKeys = {};
        while (rows.next()) {
            session.checkInterrupt();
            @Nullable
            Object[] row =
                    change.apply(Arrays.copyOf(rows.row(), table.columns().size()), rows.rowId());
            rules.generate(row);
            writer.insert(row, noKeys);
        }
        for (Constraint constraint : session.catalog().members(table.oid(), Constraint.class)) {
            if (constraint.validated()
                    && (constraint.rule() instanceof Constraint.Check
                            || constraint.rule() instanceof Constraint.NotNull)) {
                Validation.check(constraint, session);
            }
        }
        session.catalog().members(table.oid(), Index.class).forEach(index -> new IndexKeys(index, session).build());
    }
}
