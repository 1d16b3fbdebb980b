package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.routines.ValueCasts;
import io.ingotdb.routines.plpgsql.Action.Jump;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The loops. Each pass can be cancelled. */
final class LoopSteps {
    private final StepCompiler compiler;
    private final @Nullable String label;
    private final Namespace names;

    LoopSteps(StepCompiler compiler, @Nullable String label, Namespace outer) {
        this.compiler = compiler;
        this.label = label;
        names = outer.enter(label);
    }

    Action whileLoop(Step.Loop loop) {
        Formula condition = Formula.of(loop.condition(), names);
        Action body = compiler.steps(loop.body(), names);
        return frame -> repeat(frame, body, false, () -> condition == null || condition.holds(frame));
    }

    Action overRange(Step.ForRange loop) {
        Formula from = new Formula(loop.from(), names);
        Formula to = new Formula(loop.to(), names);
        Formula by = Formula.of(loop.by(), names);
        Variable counter = compiler.body.newVariable(loop.variable(), Types.INT4);
        Action body = compiler.steps(loop.body(), names.with(counter.name(), counter));
        return frame -> {
            long[] next = {integer(frame, from, "lower bound")};
            int last = integer(frame, to, "upper bound");
            int step = by == null ? 1 : integer(frame, by, "BY value");
            if (step <= 0) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "BY value of FOR loop must be greater than zero");
            }
            return repeat(frame, body, true, () -> {
                long current = next[0];
                next[0] += loop.reverse() ? -step : step;
                frame.values[counter.slot()] = (int) current;
                return loop.reverse() ? current >= last : current <= last;
            });
        };
    }

    Action overRows(Step.ForRows loop) {
        if (loop.source() instanceof Step.BoundCursor cursor) {
            return overCursor(loop, cursor);
        }
        RowDestination destination = destination(loop.targets());
        Function<Activation, NestedRows> source = SqlSteps.rowsOf(loop.source(), names);
        Action body = compiler.steps(loop.body(), names);
        return frame -> {
            NestedRows rows = source.apply(frame);
            List<Field> fields = requireNonNull(rows.fields());
            Supplier<@Nullable Object @Nullable []> next =
                    frame.session.nested().mayEndTransaction() ? readAhead(rows) : rows::next;
            boolean[] any = {false};
            return repeat(frame, body, true, () -> {
                @Nullable Object[] row = next.get();
                if (row != null || !any[0]) {
                    destination.assign(frame, row, fields);
                }
                any[0] = true;
                return row != null;
            });
        };
    }

    Action overArray(Step.ForEach loop) {
        RowDestination destination = destination(loop.targets());
        Formula array = new Formula(loop.array(), names);
        Action body = compiler.steps(loop.body(), names);
        return frame -> {
            Formula.Typed value = array.evaluate(frame);
            ArrayValue items =
                    checkedArray(value, loop.slice(), destination.targets().get(0));
            SqlType type = loop.slice() > 0
                    ? value.type().base()
                    : ((ArrayType) value.type().base()).element();
            Iterator<@Nullable Object> parts =
                    (loop.slice() > 0 ? slices(items, loop.slice()) : Arrays.asList(items.elements())).iterator();
            return repeat(frame, body, true, () -> {
                boolean more = parts.hasNext();
                if (more) {
                    assignItem(frame, destination, parts.next(), type);
                }
                return more;
            });
        };
    }

    private Action overCursor(Step.ForRows loop, Step.BoundCursor source) {
        Variable cursor = CursorSteps.variable(source.cursor(), names);
        Action open = CursorSteps.openBound(source, names, compiler.body);
        Variable record = compiler.body.newVariable(loop.targets().get(0).name(), Types.RECORD);
        RowDestination destination = new RowDestination(List.of(new Destination(record, null)));
        Action body = compiler.steps(loop.body(), names.with(record.name(), record));
        return frame -> {
            Object givenName = frame.values[cursor.slot()];
            open.run(frame);
            String name = CursorSteps.nameIn(frame, cursor);
            SessionCommand fetch = new SessionCommand.Fetch(name, SessionCommand.FetchDirection.FORWARD, 1, false);
            boolean outlivesCommits = frame.session.nested().mayEndTransaction();
            if (outlivesCommits) {
                frame.session.nested().holdCursor(name);
            }
            Jump jump = repeat(frame, body, true, () -> {
                NestedRows rows = CursorSteps.command(frame, fetch);
                destination.assign(frame, rows.next(), requireNonNull(rows.fields()));
                return rows.count() > 0;
            });
            CursorSteps.command(frame, new SessionCommand.CloseCursor(name));
            frame.values[cursor.slot()] = givenName;
            return jump;
        };
    }

    private @Nullable Jump repeat(Activation frame, Action body, boolean setsFound, BooleanSupplier advance) {
        int line = frame.line;
        String activity = frame.activity;
        boolean any = false;
        Jump jump = null;
        while (jump == null && advance.getAsBoolean()) {
            frame.session.checkInterrupt();
            any = true;
            jump = body.run(frame);
            if (isOwn(jump, Jump.Kind.CONTINUE)) {
                jump = null;
            }
            frame.line = line;
            frame.activity = activity;
        }
        if (setsFound) {
            frame.setFound(any);
        }
        return isOwn(jump, Jump.Kind.EXIT) ? null : jump;
    }

    private boolean isOwn(@Nullable Jump jump, Jump.Kind kind) {
        return jump != null
                && jump.kind() == kind
                && (jump.label() == null || jump.label().equals(label));
    }

    private RowDestination destination(List<QualifiedName> targets) {
        if (names.find(targets.get(0).parts()) == null) {
            throw new SqlException(
                            SqlState.SYNTAX_ERROR,
                            "loop variable of loop over rows must be a record variable or list of scalar variables")
                    .at(targets.get(0).position());
        }
        return RowDestination.of(targets, names);
    }

    /** Reads all the rows now, because the loop may commit and the query must not outlive its locks. */
    private static Supplier<@Nullable Object @Nullable []> readAhead(NestedRows rows) {
        Queue<@Nullable Object[]> all = new ArrayDeque<>();
        for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
            all.add(row);
        }
        return all::poll;
    }

    private static int integer(Activation frame, Formula formula, String what) {
        if (formula.evaluateAs(frame, Types.INT4) instanceof Integer value) {
            return value;
        }
        throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "%s of FOR loop cannot be null", what);
    }

    private static ArrayValue checkedArray(Formula.Typed value, int slice, Destination first) {
        if (value.value() == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "FOREACH expression must not be null");
        } else if (!(value.value() instanceof ArrayValue)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "FOREACH expression must yield an array, not type %s",
                    value.type().sqlName());
        }
        ArrayValue array = (ArrayValue) value.value();
        if (slice > array.dimensions().length) {
            throw new SqlException(
                    SqlState.ARRAY_SUBSCRIPT_ERROR,
                    "slice dimension (%s) is out of the valid range 0..%s",
                    slice,
                    array.dimensions().length);
        } else if (first.field() == null
                && (slice > 0) != (first.variable().type().base() instanceof ArrayType)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    slice > 0
                            ? "FOREACH ... SLICE loop variable must be of an array type"
                            : "FOREACH loop variable must not be of an array type");
        }
        return array;
    }

    private static List<@Nullable Object> slices(ArrayValue array, int depth) {
        int all = array.dimensions().length;
        int[] dimensions = Arrays.copyOfRange(array.dimensions(), all - depth, all);
        int[] lowerBounds = Arrays.copyOfRange(array.lowerBounds(), all - depth, all);
        int size = Arrays.stream(dimensions).reduce(1, Math::multiplyExact);
        List<@Nullable Object> slices = new ArrayList<>();
        for (int from = 0; from < array.size(); from += size) {
            slices.add(
                    new ArrayValue(Arrays.copyOfRange(array.elements(), from, from + size), dimensions, lowerBounds));
        }
        return slices;
    }

    private static void assignItem(Activation frame, RowDestination destination, @Nullable Object item, SqlType type) {
        if (destination.targets().size() == 1) {
            destination.targets().get(0).assign(frame, item, type);
        } else if (item instanceof RowValue row) {
            destination.assign(frame, ValueCasts.liveValues(row), ValueCasts.live(row.fields()));
        } else if (item == null) {
            destination.assign(frame, null, List.of());
        } else {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "cannot assign non-composite value to a row variable");
        }
    }
}
