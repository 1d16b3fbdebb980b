package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.executor.runtime.SystemTableReader;
import io.ingotdb.storage.SequenceCounter;
import io.ingotdb.system.SystemContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Computes the rows of system tables for one session. Those that only the catalog decides are kept until it changes. */
public final class SystemRows implements SystemTableReader {
    private final SystemContext session;
    private final Map<Integer, List<@Nullable Object[]>> kept = new HashMap<>();
    private @Nullable Catalog keptFor;
    private @Nullable Catalog keptForShared;

    public SystemRows(SystemContext session) {
        this.session = session;
    }

    @Override
    public List<@Nullable Object[]> rows(Relation table) {
        if (session.catalog().find(table.oid()) instanceof Sequence) {
            SequenceCounter.Position position =
                    session.transaction().sequence(table.oid()).position();
            return List.<@Nullable Object[]>of(new Object[] {position.value(), 0L, position.called()});
        }
        SystemTable declared = SystemTable.withOid(table.oid());
        if (declared == null) {
            return List.of();
        }
        Supplier<List<@Nullable Object[]>> computation =
                () -> declared.listing(new Scan(session)).rows();
        return declared.lifetime == SystemTable.Lifetime.SCAN ? computation.get() : kept(table.oid(), computation);
    }

    @Override
    public List<@Nullable Object[]> rows(Index index) {
        return kept(index.oid(), () -> {
            Catalog catalog = session.catalog();
            SystemTable table = requireNonNull(SystemTable.withOid(index.table()));
            Index.Part key = index.parts().get(0);
            return table.listing(new Scan(session))
                    .sortedRows(
                            index.keyColumns().get(0),
                            catalog.order(key.expression().type(), key.collation()));
        });
    }

    private List<@Nullable Object[]> kept(int oid, Supplier<List<@Nullable Object[]>> computation) {
        if (session.catalog() != keptFor || session.sharedCatalog() != keptForShared) {
            keptFor = session.catalog();
            keptForShared = session.sharedCatalog();
            kept.clear();
        }
        List<@Nullable Object[]> rows = kept.get(oid);
        if (rows == null) {
            rows = computation.get();
            kept.put(oid, rows);
        }
        return rows;
    }

    /** Makes the next scan read the tables' sizes again. */
    public void refresh() {
        keptFor = null;
    }

    @Override
    public void requireChangeable(Relation table, Modification.Command command) {
        new SystemChanges(session, table).requireAllowed(command);
    }

    @Override
    public boolean change(Relation table, @Nullable Object[] oldRow, @Nullable Object @Nullable [] newRow) {
        SystemChanges changes = new SystemChanges(session, table);
        return newRow == null ? changes.delete(oldRow) : changes.update(oldRow, newRow);
    }
}
