package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.ddl.view.SelectInto;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.plan.AnalysedQuery;
import io.ingotdb.engine.plan.ParsedQuery;
import io.ingotdb.engine.plan.Plan;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.InferredParameters;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.routines.ProcedureCall;
import io.ingotdb.types.Environment;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A parsed statement. A query among them keeps its analysis and its plan for as long as their premises hold. */
public final class Prepared {
    static final Object[] NO_PARAMETERS = {};

    /** Null for a text without any statement. */
    final @Nullable Statement statement;

    /** The text that the positions in errors refer to. */
    final String source;

    /** When it was given a name, and whether by PREPARE and not by the protocol. */
    long created;

    boolean fromSql;

    private List<SqlType> parameterTypes;

    /** By index, the profile's rules for the text of untyped parameters. They are fixed when the types are. */
    private Map<Integer, Conversion> readers = Map.of();

    private @Nullable List<ResultColumn> columns;
    private @Nullable AnalysedQuery analysis;
    private @Nullable Plan plan;

    /** The variables of the routine that the statement is in, if it is in one. */
    private @Nullable Supplier<Parameters> variables;

    /** A statement that has no parameters, and is analysed when it runs. */
    Prepared(@Nullable Statement statement, String source) {
        this.statement = statement == null ? null : SelectInto.normalized(statement);
        this.source = source;
        parameterTypes = List.of();
    }

    /** Analyses a statement now, and infers the types of the parameters that are declared {@code unknown} or not at all. */
    static Prepared analyse(Session session, @Nullable Statement statement, String source, List<SqlType> declared) {
        Prepared prepared = new Prepared(statement, source);
        Statement query = queryIn(prepared.statement);
        if (statement instanceof Statement.Call call) {
            InferredParameters parameters = new InferredParameters(declared);
            prepared.columns = ResultColumn.of(new ProcedureCall(session, call, parameters).fields());
            prepared.parameterTypes = parameters.types();
        } else if (query == null) {
            prepared.parameterTypes = declared;
        } else {
            prepared.adopt(ParsedQuery.of(session, query, declared));
        }
        return prepared;
    }

    /** A query that this session or another has already analysed. */
    static Prepared of(ParsedQuery query, String source) {
        Prepared prepared = new Prepared(query.statement(), source);
        prepared.adopt(query);
        return prepared;
    }

    private void adopt(ParsedQuery query) {
        readers = query.readers();
        parameterTypes = query.analysis().resolved().parameterTypes();
        if (Analyzer.accepts(requireNonNull(statement))) {
            analysis = query.analysis();
            columns = analysis.columns();
        }
    }

    static Prepared nested(Statement statement, String source, Supplier<Parameters> variables) {
        Prepared prepared = new Prepared(statement, source);
        prepared.variables = variables;
        return prepared;
    }

    Parameters parameters() {
        if (variables != null) {
            return variables.get();
        }
        return parameterTypes.isEmpty() ? Parameters.NONE : new InferredParameters(parameterTypes);
    }

    public List<SqlType> parameterTypes() {
        return parameterTypes;
    }

    boolean hasReader(int index) {
        return readers.containsKey(index);
    }

    /** The value of a parameter that is given as text. An untyped one converts as a quoted literal would in its place. */
    public @Nullable Object readParameter(int index, String text, Environment environment) {
        Conversion reader = readers.get(index);
        return reader == null
                ? parameterTypes.get(index).parse(text, environment)
                : reader.applyOrThrow(text, SqlType.NO_MODIFIER, environment);
    }

    /** Null unless it is a query that returns rows. */
    @Nullable
    List<ResultColumn> queryColumns() {
        return columns;
    }

    ResolvedStatement resolve(Session session, Statement query) {
        return new Analyzer(session, parameters()).statement(query);
    }

    /** A plan that is ready to start, for the statement or for the query inside it. */
    Plan lockedPlan(Session session, Statement query) {
        return lockedPlan(session, () -> resolve(session, query));
    }

    Plan lockedPlan(Session session, Supplier<ResolvedStatement> analyser) {
        while (true) {
            AnalysedQuery query = analysis;
            if (query == null || !query.isCurrent(session)) {
                query = withSameColumns(AnalysedQuery.of(session, analyser));
                analysis = query;
            }
            Plan candidate = plan;
            if (candidate == null || !candidate.analysis().equals(query) || !candidate.isCurrent(session)) {
                candidate = query.plan(session);
                plan = candidate;
            }
            if (candidate.lock(session)) {
                return candidate;
            }
            session.checkInterrupt();
        }
    }

    private AnalysedQuery withSameColumns(AnalysedQuery renewed) {
        if (columns != null
                && !shape(columns).equals(shape(Objects.requireNonNullElse(renewed.columns(), List.of())))) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cached plan must not change result type")
                    .with(ErrorField.ROUTINE, "RevalidateCachedQuery");
        }
        return renewed;
    }

    void lockTables(Session session) {
        if (analysis != null) {
            analysis.lockRelations(session);
        }
    }

    private static List<Field> shape(List<ResultColumn> columns) {
        return columns.stream().map(ResultColumn::field).toList();
    }

    /** The query whose parameters are the statement's, if it has one. */
    private static @Nullable Statement queryIn(@Nullable Statement statement) {
        if (statement instanceof Statement.Explain explain) {
            return queryIn(explain.statement());
        } else if (statement instanceof SessionCommand.DeclareCursor cursor) {
            return cursor.query();
        } else if (statement instanceof RelationDefinition.CreateTableAs create) {
            return queryIn(create.source());
        }
        return statement != null && Analyzer.accepts(statement) ? statement : null;
    }
}
