package io.ingotdb.executor.write;

import io.ingotdb.catalog.index.IndexMethod;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.search.SearchStructure;
import io.ingotdb.storage.Derivation;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An index that is {@linkplain Index#isDerived derived}, as one session reads it and keeps it up with the table. */
public final class SearchIndex implements Derivation<SearchStructure> {
    private static final int BREADTH_OF_A_PROBE = 20;

    private final Index index;
    private final ExecutionContext session;

    /** Whether an error in a key fails the statement. Otherwise the key is NULL: its row was accepted by an older release. */
    private boolean isStrict;

    // Most searches find the structure up to date, and need neither of these.
    private @Nullable IndexKeys keys;
    private int @Nullable [] columns;

    public SearchIndex(Index index, ExecutionContext session) {
        this.index = index;
        this.session = session;
    }

    /** A structure with all the rows of a snapshot. */
    public SearchStructure in(Snapshot snapshot) {
        return session.transaction().derivedIndexes().of(this, snapshot);
    }

    /** How many candidates a search of vectors starts with. An IVFFlat index is a graph too, and more probes make its search broader. */
    public int breadth() {
        return switch (IndexMethod.of(index)) {
            case HNSW -> Integer.parseInt(session.setting("hnsw.ef_search"));
            case IVFFLAT -> BREADTH_OF_A_PROBE * (1 + Integer.parseInt(session.setting("ivfflat.probes")));
            default -> 0;
        };
    }

    void build() {
        isStrict = true;
        session.transaction().derivedIndexes().build(this, session.transaction().latest());
    }

    /** Adds the rows that have been written, so that the next search need not. One that nobody has searched since a restart waits. */
    void catchUp() {
        if (session.transaction().derivedIndexes().has(index.oid())) {
            in(session.transaction().latest());
        }
    }

    @Override
    public int index() {
        return index.oid();
    }

    @Override
    public int table() {
        return index.table();
    }

    @Override
    public Object definition() {
        return Arrays.asList(index.parts(), index.predicate());
    }

    @Override
    public SearchStructure empty() {
        return SearchStructure.empty(session.catalog(), index);
    }

    @Override
    public boolean hasSameKeys(@Nullable Object[] before, @Nullable Object[] after) {
        if (columns == null) {
            BitSet used = index.predicate() == null ? new BitSet() : Trees.freeVariables(index.predicate());
            index.parts().forEach(part -> used.or(Trees.freeVariables(part.expression())));
            columns = used.stream().toArray();
        }
        for (int column : columns) {
            if (column >= before.length || column >= after.length || before[column] != after[column]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public SearchStructure with(SearchStructure structure, RowCursor rows) {
        if (keys == null) {
            keys = new IndexKeys(index, session);
        }
        IndexKeys computed = keys;
        SearchStructure.Builder builder = structure.extend();
        computed.asOwner(() -> {
            while (rows.next()) {
                session.checkInterrupt();
                @Nullable Object[] row = rows.row();
                if (Boolean.TRUE.equals(valueOf(() -> computed.covers(row)))) {
                    builder.add(rows.rowId(), keysOf(computed, row));
                }
            }
        });
        return builder.build();
    }

    private @Nullable Object[] keysOf(IndexKeys computed, @Nullable Object[] row) {
        @Nullable Object[] values = new Object[index.parts().size()];
        for (int i = 0; i < values.length; i++) {
            int part = i;
            values[i] = valueOf(() -> computed.part(part, row));
        }
        return values;
    }

    private @Nullable Object valueOf(Supplier<@Nullable Object> expression) {
        try {
            return expression.get();
        } catch (SqlException e) {
            boolean isAboutRow = e.code().startsWith("22") || e.is(SqlState.RAISE_EXCEPTION);
            if (isStrict || !isAboutRow) {
                throw e;
            }
            return null;
        }
    }
}
