package io.ingotdb.routines;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.executor.runtime.NestedStatement;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.FunctionBody;
import io.ingotdb.parser.ParsedStatement;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.RowShapes;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The body of a function or procedure in SQL, for one session. */
public final class SqlFunction extends FunctionBody {
    private final ExecutionContext session;
    private final ValueCasts casts;
    private final Routine routine;
    private final boolean polymorphic;

    /** By the types of the arguments, if those matter. */
    private final Map<List<SqlType>, List<NestedStatement>> prepared = new HashMap<>();

    public SqlFunction(ExecutionContext session, ValueCasts casts, Routine routine) {
        this.session = session;
        this.casts = casts;
        this.routine = routine;
        polymorphic = ActualTypes.isPolymorphic(routine);
    }

    /** The expression that a function is no more than a name for, or null. PostgreSQL puts that in the place of its calls. */
    public static @Nullable Expr inlined(ExecutionContext session, Routine routine) {
        if (routine.securityDefiner()
                || routine.returnsSet()
                || !routine.settings().isEmpty()
                || ActualTypes.isPolymorphic(routine)) {
            return null;
        }
        List<ResolvedStatement> body =
                routine.body() instanceof Routine.Atomic atomic ? atomic.statements() : List.of();
        if (routine.body() instanceof Routine.Text text && text.language().equals("sql")) {
            List<ParsedStatement> parsed =
                    SqlParser.parse(text.source(), session.settings().current().dialect, session::notice);
            if (parsed.size() == 1 && parsed.get(0).statement() instanceof Query query) {
                body = List.of(new Analyzer(session, new Arguments(routine, ActualTypes.declared(routine), session))
                        .statement(query));
            }
        }
        return body.size() == 1 && body.get(0).query() instanceof Select select ? select.plainValue() : null;
    }

    /** Checks what can be checked without running it. The body of a polymorphic function can only be parsed. */
    public void validate() {
        List<ResolvedStatement> last = List.of();
        if (routine.body() instanceof Routine.Atomic atomic) {
            last = atomic.statements();
        } else {
            String source = ((Routine.Text) routine.body()).source();
            try {
                for (ParsedStatement parsed : parse(source)) {
                    Statement statement = parsed.statement();
                    if (polymorphic
                            || statement instanceof SessionCommand.Show
                            || statement instanceof Statement.Explain) {
                        return;
                    }
                    Arguments arguments = new Arguments(routine, ActualTypes.declared(routine), session);
                    last = Analyzer.accepts(statement)
                            ? List.of(new Analyzer(session, arguments).statement(statement))
                            : List.of();
                }
            } catch (SqlException e) {
                throw e.inInternalQuery(source).context("SQL function \"%s\"", routine.name());
            }
        }
        if (!polymorphic && !routine.returnType().equals(Types.VOID)) {
            SqlType type = routine.returnType();
            List<Field> expected = type.base() instanceof CompositeType composite
                    ? session.fields(composite)
                    : RowShapes.outputFields(routine, routine.inputTypes(), session);
            result(
                    type,
                    expected,
                    last.isEmpty() ? null : columnsOf(last.get(last.size() - 1).query()));
        }
    }

    @Override
    public @Nullable Object call(Call call, @Nullable Object[] arguments) {
        return session.nested().enter(routine, () -> run(call, arguments));
    }

    private @Nullable Object run(Call call, @Nullable Object[] arguments) {
        int number = 0;
        try {
            List<NestedStatement> statements =
                    prepared.computeIfAbsent(polymorphic ? call.argumentTypes() : List.of(), this::prepare);
            NestedRows rows = null;
            for (NestedStatement statement : statements) {
                discard(rows);
                number++;
                rows = start(statement, arguments);
            }
            return collect(call, rows);
        } catch (SqlException e) {
            e.inInternalQuery(routine.body() instanceof Routine.Text text ? text.source() : "");
            throw e.context(
                    "SQL function \"%s\" %s", routine.name(), number == 0 ? "during startup" : "statement " + number);
        }
    }

    private NestedRows start(NestedStatement statement, @Nullable Object[] arguments) {
        boolean readOnly = routine.volatility() != Volatility.VOLATILE;
        return routine.kind() == Routine.Kind.PROCEDURE
                ? session.nested().atomically(() -> statement.start(arguments, readOnly))
                : statement.start(arguments, readOnly);
    }

    private @Nullable Object collect(Call call, @Nullable NestedRows rows) {
        List<Field> columns = rows == null ? null : rows.fields();
        if (call.resultType().equals(Types.VOID)
                && (columns == null
                        || columns.size() != 1
                        || !columns.get(0).type().equals(Types.VOID))) {
            discard(rows);
            return null;
        }
        SqlResult result = result(call.resultType(), call.resultFields(), columns);
        List<@Nullable Object> values = new ArrayList<>();
        for (@Nullable Object[] row = requireNonNull(rows).next(); row != null; row = rows.next()) {
            if (!routine.returnsSet()) {
                return result.of(row);
            }
            values.add(result.of(row));
        }
        return routine.returnsSet() ? values.iterator() : null;
    }

    private SqlResult result(SqlType type, @Nullable List<Field> expected, @Nullable List<Field> columns) {
        return new SqlResult(session, casts, routine, type, expected, columns);
    }

    private List<NestedStatement> prepare(List<SqlType> argumentTypes) {
        if (routine.body() instanceof Routine.Atomic atomic) {
            return atomic.statements().stream().map(session.nested()::prepare).toList();
        }
        String source = ((Routine.Text) routine.body()).source();
        Arguments arguments = new Arguments(routine, ActualTypes.of(routine, argumentTypes, session), session);
        return parse(source).stream()
                .map(parsed -> session.nested().prepare(parsed.statement(), source, () -> arguments))
                .toList();
    }

    private List<ParsedStatement> parse(String source) {
        return SqlParser.parse(source, session.settings().current().dialect, session::notice);
    }

    private static @Nullable List<Field> columnsOf(ResolvedQuery query) {
        if (query instanceof Modification && query.columns().isEmpty()) {
            return null;
        }
        return query.columns().stream()
                .map(column -> new Field(column.name(), column.variable().type()))
                .toList();
    }

    private static void discard(@Nullable NestedRows rows) {
        boolean more = rows != null;
        while (more) {
            more = requireNonNull(rows).next() != null;
        }
    }
}
