package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.EventTrigger;
import io.ingotdb.catalog.Language;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.executor.runtime.UserRoutines;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.FunctionBody;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.functions.registry.FunctionIndex;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.routines.ProcedureCall;
import io.ingotdb.routines.SqlFunction;
import io.ingotdb.routines.ValueCasts;
import io.ingotdb.routines.plpgsql.Interpreter;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The code of the user-defined routines that a session has called. */
final class Routines implements UserRoutines {
    private static final int FEW = 16;

    private record Loaded(Routine routine, FunctionBody body) {}

    final Interpreter interpreter;

    private final Session session;
    private final ValueCasts casts;
    private final Map<Integer, Loaded> loaded = new HashMap<>();

    /** Dropped routines are swept out whenever the number has doubled. */
    private int countAfterSweep = FEW;

    Routines(Session session) {
        this.session = session;
        casts = new ValueCasts(session);
        interpreter = new Interpreter(session, casts);
    }

    @Override
    public FunctionBody bodyOf(Routine routine) {
        if (routine.oid() >= CatalogObject.FIRST_USER_OID) {
            session.authority().require(session.catalog(), routine, Privilege.EXECUTE);
        }
        return loaded(routine);
    }

    @Override
    public List<@Nullable Object[]> transitionRows(String name) {
        return interpreter.transitionRows(name);
    }

    @SuppressWarnings("ReferenceEquality") // A definition that has not changed is the same object.
    private FunctionBody loaded(Routine routine) {
        Loaded known = loaded.get(routine.oid());
        if (known == null || known.routine() != routine) {
            known = new Loaded(routine, load(routine));
            loaded.put(routine.oid(), known);
            if (loaded.size() > 2 * countAfterSweep) {
                loaded.keySet().removeIf(oid -> session.unwatchedCatalog().find(oid) == null);
                countAfterSweep = loaded.size() + FEW;
            }
        }
        return known.body();
    }

    @Override
    public @Nullable Object @Nullable [] fire(TriggerCall call) {
        Routine routine = session.catalog().routine(call.trigger.function());
        FunctionBody body = loaded(routine);
        if (body instanceof Interpreter.Code code) {
            return code.fire(call);
        } else if (routine.body() instanceof Routine.Native) {
            return (Object[]) body.call1(
                    new Call(session, routine.name(), List.of(), Types.TRIGGER, Collation.DEFAULT, null), call);
        }
        throw SqlException.unsupported("a trigger function that is not written in PL/pgSQL");
    }

    void fire(EventTrigger trigger, String tag) {
        if (!(loaded(session.catalog().routine(trigger.function())) instanceof Interpreter.Code code)) {
            throw SqlException.unsupported("an event trigger function that is not written in PL/pgSQL");
        }
        code.fire(trigger.event().sqlName(), tag);
    }

    Result call(Statement.Call statement, Parameters parameters, @Nullable Object[] values) {
        ProcedureCall call = new ProcedureCall(session, statement, parameters);
        @Nullable Object[] outputs = session.nesting.asCommand(() -> call.run(values));
        List<ResultColumn> columns = ResultColumn.of(call.fields());
        return columns == null
                ? StoredResult.of("CALL")
                : StoredResult.of(columns, List.<@Nullable Object[]>of(outputs), "CALL");
    }

    Result run(Statement.Do block) {
        Language language = Language.named(block.language());
        if (!language.equals(Language.PLPGSQL)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "language \"%s\" does not support inline code execution",
                    block.language());
        }
        session.authority().require(session.catalog(), language, Privilege.USAGE);
        return session.nesting.asCommand(() -> {
            interpreter.runBlock(block.body());
            return StoredResult.of("DO");
        });
    }

    /** Checks the routines with a name that a CREATE FUNCTION or PROCEDURE has just made or replaced. */
    void validateNew(String name, Catalog before) {
        boolean withBody = session.values().isOn("check_function_bodies");
        for (Routine routine : session.catalog().routines(name)) {
            if (routine.oid() >= CatalogObject.FIRST_USER_OID
                    && before.find(routine.oid()) != routine
                    && session.database.store.catalog().find(routine.oid()) != routine) {
                FunctionBody body = load(routine);
                if (body instanceof Interpreter.Code code) {
                    code.validate(withBody);
                } else if (body instanceof SqlFunction function && withBody) {
                    session.nesting.enter(routine, () -> {
                        function.validate();
                        return null;
                    });
                }
            }
        }
    }

    private FunctionBody load(Routine routine) {
        if (routine.body() instanceof Routine.Native body) {
            return FunctionIndex.load(body);
        } else if (routine.body() instanceof Routine.Text text
                && text.language().equals("plpgsql")) {
            return interpreter.load(routine);
        } else if (routine.body() instanceof Routine.Text text
                && !text.language().equals("sql")) {
            throw SqlException.unsupported("the language \"" + text.language() + "\"");
        }
        return new SqlFunction(session, casts, routine);
    }
}
