package io.ingotdb.system.cast;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.expression.CastAudit;
import io.ingotdb.executor.expression.RefusedValue;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.parser.ParsedStatement;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tries a statement out, to see what its conversions do. Nothing is changed: it runs read-only, and is then rolled back. */
final class TrialRuns {
    private TrialRuns() {}

    /** Leaves a subtransaction so that it is undone. */
    private static final class Undo extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Undo() {
            super(null, null, false, false);
        }
    }

    @Builtin(
            value =
                    "ingot_check_casts(statement text, OUT source text, OUT key text, OUT value text, OUT target text, OUT sqlstate text, OUT message text) -> SETOF record",
            isVolatile = true)
    static Iterator<@Nullable Object[]> check(SystemContext session, String sql) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        Set<List<@Nullable Object>> seen = new HashSet<>();
        Consumer<RefusedValue> listener = refused -> {
            Object value = refused.value();
            @Nullable
            Object[] row = {
                refused.source(),
                refused.key(),
                value == null ? null : refused.cast().operand().type().format(value, session),
                refused.target(),
                refused.rejection().code(),
                refused.rejection().toException().message()
            };
            // A plan may convert one row's value more than once.
            if (refused.key() == null || seen.add(Arrays.asList(row))) {
                rows.add(row);
            }
        };
        tryOut(session, sql, () -> CastAudit.run(session, asQuery(analyze(session, sql)), listener));
        return rows.iterator();
    }

    @Builtin(
            value =
                    "ingot_compare_query(query text, first text, second text, OUT profile text, OUT result text, OUT sqlstate text, OUT message text) -> SETOF record",
            isVolatile = true)
    static Iterator<@Nullable Object[]> compare(SystemContext session, String sql, String first, String second) {
        List<CastProfile> profiles = List.of(CastProfiles.require(first), CastProfiles.require(second));
        List<List<Outcome>> outcomes = Lists.map(profiles, profile -> outcomes(session, sql, profile));
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Map<Outcome, Integer> others = new HashMap<>();
            outcomes.get(1 - side).forEach(outcome -> others.merge(outcome, 1, Integer::sum));
            for (Outcome outcome : outcomes.get(side)) {
                if (others.merge(outcome, -1, Integer::sum) < 0) {
                    rows.add(new @Nullable Object[] {
                        profiles.get(side).name(), outcome.row, outcome.code, outcome.message
                    });
                }
            }
        }
        return rows.iterator();
    }

    /** A row as text, or an error. */
    private record Outcome(
            @Nullable String row,
            @Nullable String code,
            @Nullable String message) {}

    /** A query that fails has no rows. One that fails for a reason that no profile bears on fails the comparison. */
    private static List<Outcome> outcomes(SystemContext session, String sql, CastProfile profile) {
        List<Outcome> outcomes = new ArrayList<>();
        try {
            tryOut(session, sql, () -> {
                session.changeSetting(CastProfiles.SETTING, profile.name(), true);
                NestedRows rows =
                        session.nested().prepare(analyze(session, sql)).start(new Object[0], false);
                List<Field> fields = Objects.requireNonNullElse(rows.fields(), List.of());
                for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
                    outcomes.add(new Outcome(
                            Types.RECORD.format(new RowValue(Types.RECORD, fields, row), session), null, null));
                }
            });
        } catch (SqlException e) {
            if (!dependsOnProfile(e)) {
                throw e;
            }
            return List.of(new Outcome(null, e.code(), e.message()));
        }
        return outcomes;
    }

    /** Errors of data, of a domain's constraint, and of syntax or types do. */
    private static boolean dependsOnProfile(SqlException error) {
        boolean aboutObjects = error.is(SqlState.INSUFFICIENT_PRIVILEGE)
                || error.is(SqlState.UNDEFINED_TABLE)
                || error.is(SqlState.UNDEFINED_COLUMN);
        return !aboutObjects
                && List.of("21", "22", "23", "42", "P0").contains(error.code().substring(0, 2));
    }

    private static void tryOut(SystemContext session, String sql, Runnable work) {
        try {
            session.nested().inSubtransaction(() -> {
                session.changeSetting("transaction_read_only", "on", true);
                work.run();
                throw new Undo();
            });
        } catch (SqlException e) {
            throw e.inInternalQuery(sql);
        } catch (Undo done) {
            session.checkInterrupt();
        }
    }

    private static ResolvedStatement analyze(SystemContext session, String sql) {
        List<ParsedStatement> parsed = SqlParser.parse(sql, session.settings().current().dialect, session::notice);
        if (parsed.size() != 1 || !Analyzer.accepts(parsed.get(0).statement())) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "only one query, INSERT, UPDATE or DELETE can be tried out");
        }
        return new Analyzer(session, Parameters.NONE).statement(parsed.get(0).statement());
    }

    /** The query that computes all that a statement would, and writes nothing. */
    private static ResolvedStatement asQuery(ResolvedStatement statement) {
        if (Lists.any(statement.query().with(), table -> table.query() instanceof Modification)) {
            throw SqlException.unsupported("checking the casts of a WITH that changes data");
        }
        if (!(statement.query() instanceof Modification change)) {
            return statement;
        } else if (change.command() == Modification.Command.MERGE || change.onConflict() != null) {
            throw SqlException.unsupported("checking the casts of MERGE or ON CONFLICT");
        }
        List<Target> targets = new ArrayList<>();
        for (Modification.ColumnValue column : change.actions().get(0).values()) {
            Expr value = column.value();
            if (value != null) {
                targets.add(new Target(
                        "value", Var.of(statement.variableCount() + targets.size(), value.type()), value, false));
            }
        }
        List<Source> from = change.command() == Modification.Command.INSERT
                ? change.from()
                : Lists.concat(List.of(change.table()), change.from());
        Select query =
                Select.of(from, targets).withFrom(from, change.condition()).withCommonTables(change.with());
        return new ResolvedStatement(query, statement.variableCount() + targets.size(), List.of());
    }
}
