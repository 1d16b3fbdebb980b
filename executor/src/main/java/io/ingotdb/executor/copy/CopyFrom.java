package io.ingotdb.executor.copy;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.write.TableLoader;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.ColumnDefaults;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Field;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Loads the client's rows into a table. */
final class CopyFrom {
    private final ExecutionContext session;
    private final Relation table;

    private final int[] positions;

    /** The positions of the columns that the data does not have. */
    private final int[] omitted;

    private final RowExpression.Bound[] defaults;
    private final RowExpression.@Nullable Bound condition;

    CopyFrom(ExecutionContext session, Statement.Copy copy, Relation table, List<String> columns) {
        this.session = session;
        this.table = table;
        condition = copy.where() == null ? null : condition(copy.where());

        positions = CopyColumns.positions(table, columns);
        if (!Arrays.stream(positions)
                        .allMatch(position ->
                                session.authority().allowsColumn(session.catalog(), table, position, Privilege.INSERT))
                || !session.authority().allowsAnyColumn(session.catalog(), table, Privilege.INSERT)) {
            throw Authority.denied(table);
        } else if (session.authority().isSubjectToPolicies(table)
                && !session.settings().current().isOn("row_security")) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE,
                    "query would be affected by row-level security policy for table \"%s\"",
                    table.name());
        } else if (session.authority().isSubjectToPolicies(table)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "COPY FROM not supported with row-level security")
                    .hint("Use INSERT statements instead.");
        }
        omitted = IntStream.range(0, table.columns().size())
                .filter(i -> Arrays.stream(positions).noneMatch(position -> position == i))
                .toArray();
        defaults = new RowExpression.Bound[table.columns().size()];
        Coercions coercions = new Coercions(session, Parameters.NONE);
        Arrays.setAll(defaults, i -> bind(ColumnDefaults.of(session.catalog(), coercions, table, i)));
    }

    /** Reads the client's data as it comes, in one of PostgreSQL's formats. Returns the number of rows loaded. */
    long run(CopyOptions options) {
        CopyChannel channel = session.copyChannel();
        CopyInput input = new CopyInput(channel, options);
        List<Field> fields = CopyColumns.fields(table, positions);
        boolean binary = options.format == CopyOptions.Format.BINARY;
        BadRows badRows = new BadRows(session, options);
        RowReader reader = binary
                ? new BinaryRowReader(session, input, fields)
                : new TextRowReader(session, options, input, table, fields, badRows);
        channel.beginInput(binary, fields.size());
        return load(reader, () -> {
            input.drain();
            if (input.looksLikeUtf8) {
                session.notice(Notice.warning(
                                SqlState.WARNING, "the data was read as %s, but looks like UTF-8", options.encodingName)
                        .with(ErrorField.HINT, "If it is, use ENCODING 'UTF8'."));
            }
            badRows.report();
        });
    }

    /** The last step comes after the last row, and before the checks and triggers that wait for the end. */
    long load(RowReader reader, Runnable lastStep) {
        TableLoader loader = new TableLoader(table, session);
        long count = 0;
        try {
            @Nullable Object[] values = new Object[positions.length];
            while (reader.read(values)) {
                session.checkInterrupt();
                @Nullable Object[] row = complete(values);
                if ((condition == null || Boolean.TRUE.equals(condition.evaluate(row))) && loader.insert(row)) {
                    count++;
                }
            }
        } catch (SqlException e) {
            throw e.context("COPY %s, %s", table.name(), reader.place());
        }
        lastStep.run();
        loader.finish();
        return count;
    }

    private @Nullable Object[] complete(@Nullable Object[] values) {
        @Nullable Object[] row = new Object[defaults.length];
        for (int i = 0; i < positions.length; i++) {
            row[positions[i]] = values[i] == RowReader.DEFAULT ? explicitDefault(positions[i], row) : values[i];
        }
        for (int position : omitted) {
            row[position] = defaults[position].evaluate(row);
        }
        return row;
    }

    private @Nullable Object explicitDefault(int position, @Nullable Object[] row) {
        Column column = table.column(position);
        if (column.expression() == null && !(column.type() instanceof DomainType)) {
            throw LineReader.badFormat("unexpected default marker in COPY data")
                    .detail("Column \"%s\" has no default value.", column.name());
        }
        return defaults[position].evaluate(row);
    }

    private RowExpression.Bound condition(Expression where) {
        Expr test = new Analyzer(session, Parameters.NONE).tableExpression(where, Clause.COPY_CONDITION, table);
        if (Trees.freeVariables(test).stream()
                .anyMatch(id -> id < table.columns().size() && table.column(id).isGenerated())) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_REFERENCE,
                    "generated columns are not supported in COPY FROM WHERE conditions");
        }
        return bind(new Coercions(session, Parameters.NONE).required(test, Types.BOOL, "WHERE"));
    }

    private RowExpression.Bound bind(Expr expression) {
        return RowExpression.compile(expression, session).bind(session, table.oid());
    }
}
