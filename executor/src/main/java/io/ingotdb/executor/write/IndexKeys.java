package io.ingotdb.executor.write;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.storage.IndexLayout;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.StoredRow;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Computes the keys of one index, in the form that the store takes. */
public final class IndexKeys {
    private final Index index;
    private final ExecutionContext session;

    /** For each part, the column's position; or -1, and then the expression is at the same place in the list. */
    private final int[] positions;

    private final List<RowExpression.@Nullable Bound> expressions = new ArrayList<>(0);
    private final RowExpression.@Nullable Bound predicate;

    public IndexKeys(Index index, ExecutionContext session) {
        this.index = index;
        this.session = session;
        positions = new int[index.parts().size()];
        for (int i = 0; i < positions.length; i++) {
            Expr part = index.parts().get(i).expression();
            positions[i] = part instanceof Var column && column.id() < Var.STORED_TABLE_OID ? column.id() : -1;
            expressions.add(
                    positions[i] >= 0
                            ? null
                            : RowExpression.compile(part, session).bind(session, index.table()));
        }
        predicate = index.predicate() == null
                ? null
                : RowExpression.compile(index.predicate(), session).bind(session, index.table());
    }

    public static IndexLayout layout(Catalog catalog, Index index) {
        List<IndexLayout.Column> columns = Lists.map(
                index.parts(),
                part -> new IndexLayout.Column(
                        catalog.order(part.expression().type(), part.collation()),
                        part.descending(),
                        part.nullsFirst()));
        return new IndexLayout(
                columns,
                switch (index.uniqueness()) {
                    case NONE, NONE_WITH_NULLS_NOT_DISTINCT -> IndexLayout.Uniqueness.NONE;
                    case UNIQUE -> IndexLayout.Uniqueness.NULLS_DISTINCT;
                    case NULLS_NOT_DISTINCT -> IndexLayout.Uniqueness.NULLS_NOT_DISTINCT;
                });
    }

    /** Fills the index from its table's rows, in place of any entries that it has. */
    public void build() {
        if (index.isDerived()) {
            new SearchIndex(index, session).build();
        } else {
            asOwner(this::fill);
        }
    }

    /** Whether computing a row's keys runs any code, and so can fail. */
    boolean hasExpressions() {
        return predicate != null || expressions.stream().anyMatch(Objects::nonNull);
    }

    /** Runs work that computes the keys of other people's rows with the rights of the table's owner. */
    void asOwner(Runnable work) {
        if (hasExpressions()) {
            session.runRestricted(session.catalog().relation(index.table()), work);
        } else {
            work.run();
        }
    }

    private void fill() {
        StoredRow duplicate = index.hasEntries()
                ? session.transaction()
                        .createIndex(index.oid(), index.table(), layout(session.catalog(), index), this::keyOf)
                : null;
        if (duplicate != null) {
            throw violation(
                    new SqlException(SqlState.UNIQUE_VIOLATION, "could not create unique index \"%s\"", index.name())
                            .detail("Key %s is duplicated.", describe(duplicate.row())));
        }
    }

    /** Scans the index as it would be in a snapshot that is older than its entries. */
    public RowCursor scanWithoutEntries(Snapshot snapshot, KeyRange range, boolean backward) {
        return snapshot.scanWithoutIndex(
                index.oid(), index.table(), layout(session.catalog(), index), this::keyOf, range, backward);
    }

    Index index() {
        return index;
    }

    boolean covers(@Nullable Object[] row) {
        return predicate == null || Boolean.TRUE.equals(predicate.evaluate(row));
    }

    @Nullable
    Object keyOf(@Nullable Object[] row) {
        if (!covers(row)) {
            return IndexLayout.NOT_INDEXED;
        }
        return positions.length == 1 ? part(0, row) : parts(row);
    }

    @Nullable
    Object[] parts(@Nullable Object[] row) {
        @Nullable Object[] values = new Object[positions.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = part(i, row);
        }
        return values;
    }

    @Nullable
    Object part(int part, @Nullable Object[] row) {
        int position = positions[part];
        if (position < 0) {
            return requireNonNull(expressions.get(part)).evaluate(row);
        }
        return position < row.length ? row[position] : null;
    }

    SqlException duplicate(@Nullable Object[] row) {
        SqlException error = violation(new SqlException(
                SqlState.UNIQUE_VIOLATION, "duplicate key value violates unique constraint \"%s\"", index.name()));
        return isReadable() ? error.detail("Key %s already exists.", describe(row)) : error;
    }

    /** Whether the role may see keys in an error. */
    boolean isReadable() {
        return Violations.mayRead(session, session.catalog().relation(index.table()), index.keyColumns());
    }

    SqlException violation(SqlException error) {
        return Violations.about(error, session, session.catalog().relation(index.table()))
                .with(ErrorField.CONSTRAINT, index.name());
    }

    /** As in {@code (a, lower(b))=(1, x)}. */
    String describe(@Nullable Object[] row) {
        Relation table = session.catalog().relation(index.table());
        List<Expr> parts = Lists.map(index.parts(), Index.Part::expression);
        return Violations.key(
                Lists.map(parts, part -> Deparser.expression(session, part, table, true)),
                Lists.map(parts, Expr::type),
                parts(row),
                session);
    }
}
