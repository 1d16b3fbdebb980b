package io.ingotdb.system.snapshot;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.remote.ReplicaIdentity;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells change streams of a restore, which replaces whole tables, as the deletes and inserts that would have the same effect. All
 * deletes come first, so that no reader meets a key twice. A table without a replica identity is truncated and filled instead.
 */
final class StreamedRestore {
    private final SystemContext session;
    private final Transaction<Catalog> transaction;
    private final List<Event> inserts = new ArrayList<>();
    private final List<Integer> truncated = new ArrayList<>();

    StreamedRestore(SystemContext session) {
        this.session = session;
        transaction = session.transaction();
    }

    /** Runs the restore between the two halves, so that each row is described by the definitions that it was written under. */
    void around(DatabaseImage<Catalog> saved, Runnable restore) {
        for (Relation table : saved.catalog().all(Relation.class, Publication::canHave)) {
            takeAway(table.oid(), transaction.latest().differencesFrom(saved, table.oid()));
        }
        if (!truncated.isEmpty()) {
            transaction.stream(new Event.Truncation(truncated, false, false));
        }
        restore.run();
        inserts.forEach(this::stream);
        for (int table : truncated) {
            for (RowCursor rows = transaction.latest().scan(table); rows.next(); ) {
                stream(new Event.RowChange(table, rows.rowId(), null, rows.row()));
            }
        }
    }

    /** A difference has the saved row before it, and the present one after it. */
    private void takeAway(int table, List<Snapshot.Difference> differences) {
        Catalog catalog = session.catalog();
        if (Lists.any(differences, each -> each.after() != null)
                && ReplicaIdentity.columnsOf(catalog, catalog.relation(table)).isEmpty()) {
            truncated.add(table);
            return;
        }
        for (Snapshot.Difference difference : differences) {
            if (difference.after() != null) {
                stream(new Event.RowChange(table, difference.rowId(), difference.after(), null));
            }
            if (difference.before() != null) {
                inserts.add(new Event.RowChange(table, difference.rowId(), null, difference.before()));
            }
        }
    }

    private void stream(Event event) {
        session.checkInterrupt();
        transaction.stream(event);
    }
}
