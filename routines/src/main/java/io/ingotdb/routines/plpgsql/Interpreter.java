package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Routine;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.FunctionBody;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.parser.plpgsql.PlpgsqlParser;
import io.ingotdb.parser.plpgsql.Program;
import io.ingotdb.planner.resolve.Polymorphism;
import io.ingotdb.routines.ActualTypes;
import io.ingotdb.routines.ValueCasts;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the PL/pgSQL of one session, and keeps what it has compiled. */
public final class Interpreter {
    private static final Object[] NO_ARGUMENTS = {};

    private final ExecutionContext session;
    private final ValueCasts casts;
    private @Nullable Activation current;

    public Interpreter(ExecutionContext session, ValueCasts casts) {
        this.session = session;
        this.casts = casts;
    }

    /** The code of a routine, to be kept for as long as its definition stays the same. */
    public Code load(Routine routine) {
        return new Code(routine);
    }

    /** DO. */
    public void runBlock(String source) {
        session.nested().enter(null, () -> {
            Body body = compile(
                    null,
                    source,
                    () -> new Body(
                            session,
                            parse(source, "inline_code_block"),
                            null,
                            new ActualTypes(List.of(), Types.VOID),
                            null,
                            false));
            return run(body, NO_ARGUMENTS, null, null);
        });
    }

    /** The rows of a transition table of the innermost trigger that has one of that name. */
    public List<@Nullable Object[]> transitionRows(String name) {
        for (Activation frame = current; frame != null; frame = frame.caller) {
            List<@Nullable Object[]> rows = frame.trigger == null ? null : frame.trigger.transitionTables.get(name);
            if (rows != null) {
                return rows;
            }
        }
        throw new SqlException(
                SqlState.UNDEFINED_TABLE, "transition table \"%s\" is only available while its trigger runs", name);
    }

    /** How many triggers are running, one inside another. */
    public int triggerDepth() {
        int depth = 0;
        for (Activation frame = current; frame != null; frame = frame.caller) {
            depth += frame.trigger == null ? 0 : 1;
        }
        return depth;
    }

    private @Nullable Object run(
            Body body,
            @Nullable Object[] arguments,
            @Nullable TriggerCall trigger,
            @Nullable List<Field> resultFields) {
        Activation frame = new Activation(session, casts, body, current, trigger, resultFields);
        current = frame;
        try {
            return body.run(frame, arguments);
        } catch (SqlException e) {
            throw e.context(frame.place());
        } finally {
            current = frame.caller;
        }
    }

    private Program parse(String source, String name) {
        return PlpgsqlParser.parse(source, name, session.settings().current().dialect, session::notice);
    }

    private static Body compile(@Nullable Routine routine, String source, Supplier<Body> compilation) {
        try {
            return compilation.get();
        } catch (SqlException e) {
            throw e.inInternalQuery(source)
                    .context(
                            "compilation of PL/pgSQL function \"%s\"",
                            routine == null ? "inline_code_block" : routine.name());
        }
    }

    /** An event trigger's function runs as one that returns nothing, with TG_EVENT and TG_TAG as its parameters. */
    private static Routine withEventVariables(Routine function) {
        if (!function.parameters().isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION, "event trigger functions cannot have declared arguments");
        }
        List<Routine.Parameter> variables = Lists.map(
                List.of("tg_event", "tg_tag"), name -> new Routine.Parameter(name, Types.TEXT, Routine.Mode.IN, null));
        return new Routine(
                function.header(),
                function.kind(),
                variables,
                Types.VOID,
                false,
                0,
                function.volatility(),
                false,
                function.securityDefiner(),
                function.settings(),
                function.body());
    }

    /** A routine, compiled for each set of argument types and each trigger that it is called for. */
    public final class Code extends FunctionBody {
        private final Routine routine;
        private final String source;
        private final boolean polymorphic;
        private final boolean isEventTrigger;
        private final Map<Object, Body> bodies = new HashMap<>();
        private @Nullable Program program;

        private Code(Routine routine) {
            isEventTrigger = routine.returnType().equals(Types.EVENT_TRIGGER);
            this.routine = isEventTrigger ? withEventVariables(routine) : routine;
            source = ((Routine.Text) routine.body()).source();
            polymorphic = ActualTypes.isPolymorphic(routine);
        }

        /** Checks the signature and, if asked, compiles the body. The SQL in it is only parsed. */
        public void validate(boolean withBody) {
            if (routine.returnType().equals(Types.TRIGGER)
                    && !routine.parameters().isEmpty()) {
                throw new SqlException(
                                SqlState.INVALID_FUNCTION_DEFINITION,
                                "trigger functions cannot have declared arguments")
                        .hint("The arguments of the trigger can be accessed through TG_NARGS and TG_ARGV instead.");
            }
            if (withBody) {
                ActualTypes declared = ActualTypes.declared(routine);
                ActualTypes types = new ActualTypes(
                        declared.parameters().stream().map(this::standIn).toList(), standIn(declared.result()));
                compile(
                        routine,
                        source,
                        () -> new Body(session, parse(source, routine.name()), routine, types, null, true));
            }
        }

        @Override
        public @Nullable Object call(Call call, @Nullable Object[] arguments) {
            if (isEventTrigger || routine.returnType().equals(Types.TRIGGER)) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED, "trigger functions can only be called as triggers");
            }
            List<SqlType> types = polymorphic ? call.argumentTypes() : List.of();
            return session.nested()
                    .enter(routine, () -> run(body(types, types, null), arguments, null, call.resultFields()));
        }

        public void fire(String event, String tag) {
            session.nested()
                    .enter(routine, () -> run(body(List.of(), List.of(), null), new Object[] {event, tag}, null, null));
        }

        /** Returns the row that the trigger function returns. */
        public @Nullable Object @Nullable [] fire(TriggerCall call) {
            Object result = session.nested()
                    .enter(
                            routine,
                            () -> run(
                                    body(List.of(call.trigger.oid(), call.table.oid()), List.of(), call),
                                    NO_ARGUMENTS,
                                    call,
                                    null));
            return result instanceof RowValue row ? row.values() : null;
        }

        private Body body(Object key, List<SqlType> argumentTypes, @Nullable TriggerCall trigger) {
            Body body = bodies.get(key);
            if (body == null || body.catalog != session.catalog()) {
                body = compile(routine, source, () -> {
                    program = program == null ? parse(source, routine.name()) : program;
                    return new Body(
                            session, program, routine, ActualTypes.of(routine, argumentTypes, session), trigger, false);
                });
                bodies.values().removeIf(other -> other.catalog != session.catalog());
                bodies.put(key, body);
            }
            return body;
        }

        /** Some type that a polymorphic one could be. */
        private SqlType standIn(SqlType type) {
            if (!Polymorphism.isPolymorphic(type)) {
                return type;
            }
            return type.equals(Types.ANYARRAY) || type.equals(Types.ANYCOMPATIBLEARRAY)
                    ? requireNonNull(Types.INT4.array())
                    : Types.INT4;
        }
    }

    /** The calls that are running, innermost first, as the context of a message; null if none is. */
    public @Nullable String callStack() {
        return current == null ? null : current.stack();
    }
}
