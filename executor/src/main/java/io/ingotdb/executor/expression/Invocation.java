package io.ingotdb.executor.expression;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.Layout;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.FunctionBody;
import io.ingotdb.functions.registry.FunctionIndex;
import io.ingotdb.planner.resolve.RowShapes;
import io.ingotdb.types.Collation;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A routine at one place that calls it, with the types of that place. */
public final class Invocation {
    /** What one run keeps for the place. */
    public static final class Site {
        final Call call;
        final FunctionBody body;

        Site(Call call, FunctionBody body) {
            this.call = call;
            this.body = body;
        }
    }

    private final Routine routine;
    private final List<SqlType> argumentTypes;
    private final SqlType resultType;
    private final @Nullable Collation collation;
    private final @Nullable List<Field> fields;
    private final @Nullable FunctionBody builtin;
    private final int slot;

    /** The fields are those that the caller declares, if the routine returns {@code record} and does not say. */
    public Invocation(
            ExecutionContext session,
            Layout layout,
            Routine routine,
            List<SqlType> argumentTypes,
            SqlType resultType,
            @Nullable Collation collation,
            @Nullable List<Field> declared) {
        this.routine = routine;
        this.argumentTypes = argumentTypes;
        this.resultType = resultType;
        this.collation = collation;
        this.builtin = routine.body() instanceof Routine.Native body ? FunctionIndex.load(body) : null;
        if (builtin != null) {
            session.authority().require(session.catalog(), routine, Privilege.EXECUTE);
        }
        this.slot = layout.newSlot();
        if (resultType.base() instanceof CompositeType composite) {
            fields = session.fields(composite);
        } else {
            fields = declared == null && resultType.equals(Types.RECORD)
                    ? RowShapes.outputFields(routine, argumentTypes, session)
                    : declared;
        }
    }

    /** Whether the arguments go straight to a built-in's code, and its result straight back. */
    boolean isDirect() {
        return builtin != null && fields == null;
    }

    Site site(Frame frame) {
        if (frame.slots[slot] instanceof Site site) {
            return site;
        }
        Site site = newSite(frame.session, argumentTypes);
        frame.slots[slot] = site;
        return site;
    }

    Site newSite(ExecutionContext session, List<SqlType> types) {
        return new Site(
                new Call(session, routine.name(), types, resultType, collation, fields),
                builtin != null ? builtin : session.routines().bodyOf(routine));
    }

    /** The routine's result. For a set it is an iterator, whose elements need {@link #value}. */
    public @Nullable Object invoke(Frame frame, @Nullable Object[] arguments) {
        return invoke(site(frame), arguments);
    }

    @Nullable
    Object invoke(Site site, @Nullable Object[] arguments) {
        if (builtin == null && routine.strict() && Arrays.asList(arguments).contains(null)) {
            return null;
        }
        return value(site.body.call(site.call, arguments));
    }

    /** Makes a row of the values of several output parameters. */
    @Nullable
    Object value(@Nullable Object result) {
        return result instanceof Object[] values
                ? new RowValue(resultType.base(), requireNonNull(fields), values)
                : result;
    }
}
