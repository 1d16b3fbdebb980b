package io.ingotdb.executor.copy;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.Names;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs COPY. */
public final class Copying {
    private static final Object[] NO_PARAMETERS = {};

    private final ExecutionContext session;
    private final Statement.Copy copy;

    public Copying(ExecutionContext session, Statement.Copy copy) {
        this.session = session;
        this.copy = copy;
    }

    /** Returns the number of rows copied. */
    public long run(String source) {
        if (copy.file() != null) {
            throw new SqlException(
                            SqlState.INSUFFICIENT_PRIVILEGE,
                            "permission denied to COPY %s %s",
                            copy.from() ? "from" : "to",
                            copy.program() ? "an external program" : "a file")
                    .detail("Ingot never lets SQL use the server's files or programs.")
                    .hint("Anyone can COPY to stdout or from stdin. psql's \\copy command also works for anyone.");
        } else if (copy.query() != null) {
            return sendQuery(copy.query(), source);
        }
        QualifiedName name = requireNonNull(copy.table());
        if (!copy.from()) {
            return sendTable(open(name));
        }
        // A missing table is reported before a bad option, unless the options may ask for it to be made.
        boolean mayCreate = Lists.any(copy.options(), option -> option.name().equals("create"));
        Relation existing = mayCreate ? null : openToWrite(name);
        CopyOptions options = new CopyOptions(copy, session);
        if (options.createsTable()) {
            return new AutoCopy(session, copy, options).intoNewTable(name, () -> openToWrite(name));
        }
        Relation table = existing != null ? existing : openToWrite(name);
        if (options.format == CopyOptions.Format.AUTO) {
            return new AutoCopy(session, copy, options).into(table);
        }
        return new CopyFrom(session, copy, table, copy.columns()).run(options);
    }

    private Relation openToWrite(QualifiedName name) {
        Relation table = open(name);
        if (table.persistence() != Relation.Persistence.TEMPORARY) {
            session.requireWritable("COPY FROM");
        }
        return table;
    }

    private Relation open(QualifiedName name) {
        Names names = new Names(session);
        CatalogObject found = names.relation(name);
        int locked = 0;
        while (found.oid() != locked) {
            locked = found.oid();
            session.transaction()
                    .lockRelation(locked, copy.from() ? LockMode.ROW_EXCLUSIVE : LockMode.ACCESS_SHARE, true);
            found = names.relation(name);
        }
        String refused = refusedKind(found);
        if (refused != null) {
            throw new SqlException(
                            SqlState.WRONG_OBJECT_TYPE,
                            "cannot copy %s %s \"%s\"",
                            copy.from() ? "to" : "from",
                            refused,
                            found.name())
                    .hint(
                            copy.from()
                                    ? "To enable copying to a view, provide an INSTEAD OF INSERT trigger."
                                    : "Try the COPY (SELECT ...) TO variant.");
        }
        return (Relation) found;
    }

    private @Nullable String refusedKind(CatalogObject found) {
        if (!(found instanceof Relation table)) {
            return found instanceof Sequence ? "sequence" : "non-table relation";
        }
        return switch (table.kind()) {
            case FOREIGN_TABLE ->
                throw SqlException.unsupported("reading or writing the foreign table \"" + table.name() + "\"");
            case TABLE -> null;
            case PARTITIONED_TABLE -> copy.from() ? null : "partitioned table";
            case MATERIALIZED_VIEW -> copy.from() ? "materialized view" : null;
            case VIEW ->
                copy.from()
                                && session.catalog().members(table.oid(), Trigger.class).stream()
                                        .anyMatch(trigger -> trigger.timing() == Trigger.Timing.INSTEAD_OF
                                                && trigger.events().contains(Trigger.Event.INSERT))
                        ? null
                        : "view";
            case SYSTEM -> {
                if (copy.from()) {
                    throw SqlException.unsupported("COPY to the system catalog \"" + table.name() + "\"");
                }
                yield table.oid() < Schema.INFORMATION_SCHEMA ? null : "view";
            }
            case COMPOSITE_TYPE -> "non-table relation";
        };
    }

    private long sendTable(Relation table) {
        CopyOptions options = new CopyOptions(copy, session);
        if (table.flags().contains(Relation.Flag.UNPOPULATED)) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "cannot copy from unpopulated materialized view \"%s\"",
                            table.name())
                    .hint("Use the REFRESH MATERIALIZED VIEW command.");
        }
        int[] positions = CopyColumns.positions(table, copy.columns());
        ResolvedStatement query =
                Analyzer.columnsOf(table, Arrays.stream(positions).boxed().toList());
        return send(
                options,
                CopyColumns.fields(table, positions),
                table,
                session.nested().prepare(query).start(NO_PARAMETERS, false)::next);
    }

    private long sendQuery(Statement query, String source) {
        CopyOptions options = new CopyOptions(copy, session);
        if (!Analyzer.accepts(query)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "COPY (SELECT INTO) is not supported");
        }
        NestedRows rows =
                session.nested().prepare(query, source, () -> Parameters.NONE).start(NO_PARAMETERS, false);
        List<Field> fields = rows.fields();
        if (fields == null) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "COPY query must have a RETURNING clause");
        }
        return send(options, fields, null, rows::next);
    }

    private long send(
            CopyOptions options,
            List<Field> fields,
            @Nullable Relation table,
            Supplier<@Nullable Object @Nullable []> rows) {
        RowWriter writer = options.format == CopyOptions.Format.BINARY
                ? new BinaryRowWriter(session.copyChannel(), session, fields)
                : new TextRowWriter(session.copyChannel(), session, options, fields, table);
        writer.begin();
        long count = 0;
        for (@Nullable Object[] row = rows.get(); row != null; row = rows.get()) {
            session.checkInterrupt();
            writer.write(row);
            count++;
        }
        writer.end();
        return count;
    }
}
