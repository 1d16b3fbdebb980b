package io.ingotdb.executor.operator;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.executor.write.IndexKeys;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.storage.IndexLayout;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.xid.RowVersion;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a system table, whose rows the session computes. */
final class SystemScan implements RowSource {
    private final Relation relation;
    private final RowBinding binding;
    private final @Nullable Lookup lookup;

    /** The slot for the whole row, if the statement changes rows; otherwise -1. */
    private final int version;

    private record Lookup(Index index, IndexLayout layout, int position, IndexRanges ranges, boolean backward) {
        List<@Nullable Object[]> rows(Frame frame) {
            List<@Nullable Object[]> sorted = frame.session.systemTables().rows(index);
            List<@Nullable Object[]> found = new ArrayList<>();
            for (KeyRange range : ranges.ranges(frame)) {
                int start = found.size();
                found.addAll(range.within(sorted, layout, row -> row[position]));
                if (backward) {
                    Collections.reverse(found.subList(start, found.size()));
                }
            }
            return found;
        }
    }

    SystemScan(PlanCompiler compiler, Plan.Scan node, RowBinding binding) {
        this.binding = binding;
        relation = compiler.catalog.relation(node.relation());
        Access.Range access = node.index();
        version = node.version() == null ? -1 : node.version().id();
        if (access == null) {
            lookup = null;
            return;
        }
        Index index = compiler.catalog.get(access.index(), Index.class);
        lookup = new Lookup(
                index,
                IndexKeys.layout(compiler.catalog, index),
                index.keyColumns().get(0),
                new IndexRanges(compiler, access),
                access.backward());
    }

    @Override
    public Rows open(Frame frame) {
        Iterator<@Nullable Object[]> rows =
                (lookup == null ? frame.session.systemTables().rows(relation) : lookup.rows(frame)).iterator();
        long[] count = {0};
        return () -> {
            if (!rows.hasNext()) {
                return false;
            }
            frame.tick();
            @Nullable Object[] row = rows.next();
            binding.load(frame, relation.oid(), ++count[0], row);
            if (binding.needsVersion()) {
                binding.load(frame, new RowVersion((int) definerOf(row, frame.session.transaction()), 0, 0));
            }
            if (version >= 0) {
                frame.slots[version] = row;
            }
            return true;
        };
    }

    /**
     * The transaction that last changed the object whose oid a row starts with. Where that is not known it is the last to
     * have changed any definition, so that a tool that looks for rows with a newer {@code xmin} misses none.
     */
    private long definerOf(@Nullable Object[] row, Transaction<Catalog> transaction) {
        if (relation.column(0).type().equals(Types.OID) && row[0] instanceof Integer oid && oid != 0) {
            long definer = transaction.definerOf(oid);
            if (definer != TransactionIds.NONE) {
                return definer;
            }
            if (Integer.compareUnsigned(oid, CatalogObject.FIRST_USER_OID) < 0) {
                return TransactionIds.BOOTSTRAP;
            }
        }
        return Math.max(TransactionIds.BOOTSTRAP, transaction.definerOf(0));
    }
}
