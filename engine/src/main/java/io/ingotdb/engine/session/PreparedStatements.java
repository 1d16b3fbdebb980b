package io.ingotdb.engine.session;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.plan.PlanCache;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A session's named statements, which the protocol and SQL's PREPARE share. They are not transactional. */
final class PreparedStatements {
    /** An estimate for a statement's trees and its plan. */
    private static final int BYTES_PER_CHARACTER = 32;

    private static final int BYTES_PER_STATEMENT = 2_048;

    private final Session session;
    private final Map<String, Prepared> byName = new LinkedHashMap<>();
    private long bytes;

    PreparedStatements(Session session) {
        this.session = session;
    }

    void add(String name, Prepared prepared) {
        prepared.created = session.activity.statementStart();
        if (!name.isEmpty()) {
            session.engine.requireRoomToKeep("prepared statements", bytes + BYTES_PER_STATEMENT);
        }
        if (byName.putIfAbsent(name, prepared) != null) {
            throw new SqlException(
                    SqlState.DUPLICATE_PREPARED_STATEMENT, "prepared statement \"%s\" already exists", name);
        }
        bytes += sizeOf(name, prepared);
    }

    @Nullable
    Prepared find(String name) {
        return byName.get(name);
    }

    Prepared get(String name) {
        Prepared prepared = byName.get(name);
        if (prepared == null) {
            throw new SqlException(
                    SqlState.INVALID_SQL_STATEMENT_NAME,
                    name.isEmpty()
                            ? "unnamed prepared statement does not exist"
                            : "prepared statement \"%s\" does not exist",
                    name);
        }
        return prepared;
    }

    void remove(String name) {
        Prepared removed = byName.remove(name);
        if (removed != null) {
            bytes -= sizeOf(name, removed);
        }
    }

    void prepare(SessionCommand.Prepare prepare, String source) {
        TypeNames typeNames = new TypeNames(session);
        List<SqlType> declared = prepare.parameterTypes().stream()
                .map(name -> typeNames.resolve(name).type())
                .toList();
        Prepared prepared = Prepared.analyse(session, prepare.statement(), source, declared);
        prepared.fromSql = true;
        add(prepare.name(), prepared);
    }

    List<SystemContext.StatementStatus> status() {
        List<SystemContext.StatementStatus> all = new ArrayList<>();
        byName.forEach((name, each) -> all.add(new SystemContext.StatementStatus(
                name,
                each.source,
                each.created,
                each.parameterTypes(),
                Lists.map(Objects.requireNonNullElse(each.queryColumns(), List.<ResultColumn>of()), ResultColumn::type),
                each.fromSql)));
        all.removeIf(each -> each.name().isEmpty());
        return all;
    }

    /** Without a name, all but the unnamed statement. */
    void deallocate(@Nullable String name) {
        if (name == null) {
            byName.keySet().removeIf(each -> !each.isEmpty());
            bytes = 0;
        } else {
            get(name);
            remove(name);
        }
    }

    /** The values of EXECUTE's arguments, in the types of the statement's parameters. */
    @Nullable
    Object[] arguments(SessionCommand.Execute execute) {
        List<SqlType> types = get(execute.name()).parameterTypes();
        if (!types.isEmpty() && execute.arguments().size() != types.size()) {
            throw new SqlException(
                            SqlState.SYNTAX_ERROR,
                            "wrong number of parameters for prepared statement \"%s\"",
                            execute.name())
                    .detail(
                            "Expected %s parameters but got %s.",
                            types.size(), execute.arguments().size());
        }
        Analyzer analyzer = new Analyzer(session, Parameters.NONE);
        Coercions coercions = new Coercions(session, Parameters.NONE);
        @Nullable Object[] values = new Object[types.size()];
        for (int i = 0; i < values.length; i++) {
            Expression argument = execute.arguments().get(i);
            Expr given = analyzer.expression(argument, Clause.EXECUTE_PARAMETER);
            if (given instanceof Expr.Constant literal
                    && given.type().equals(Types.UNKNOWN)
                    && literal.value() instanceof String text
                    && get(execute.name()).hasReader(i)) {
                values[i] = get(execute.name()).readParameter(i, text, session);
                continue;
            }
            Expr converted = coercions.assignable(given, ModifiedType.of(types.get(i)));
            if (converted == null) {
                throw new SqlException(
                                SqlState.DATATYPE_MISMATCH,
                                "parameter $%s of type %s cannot be coerced to the expected type %s",
                                i + 1,
                                coercions.typeNames().describe(given.type()),
                                coercions.typeNames().describe(types.get(i)))
                        .hint("You will need to rewrite or cast the expression.")
                        .at(argument.position());
            }
            values[i] = RowExpression.compile(converted, session).evaluate(session, Prepared.NO_PARAMETERS);
        }
        return values;
    }

    /** The statements of one text with many PREPAREs share it, so a long one counts only in part. */
    private static long sizeOf(String name, Prepared prepared) {
        int length = prepared.source.length();
        if (name.isEmpty()) {
            return 0;
        }
        return BYTES_PER_STATEMENT
                + (long) BYTES_PER_CHARACTER * (prepared.fromSql ? Math.min(length, PlanCache.LONGEST_TEXT) : length);
    }
}
