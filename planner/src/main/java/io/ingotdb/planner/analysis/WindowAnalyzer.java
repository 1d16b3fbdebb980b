package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Windowing;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Window;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The windows of one query level, and the calls over each. */
final class WindowAnalyzer {
    private final Scope scope;
    private final List<Windowing> windows = new ArrayList<>();
    private final Set<String> framed = new HashSet<>();

    WindowAnalyzer(Scope scope) {
        this.scope = scope;
    }

    void declare(List<Window.Named> declarations) {
        for (Window.Named declaration : declarations) {
            if (windows.stream().anyMatch(window -> declaration.name().equals(window.name()))) {
                throw new SqlException(SqlState.WINDOWING_ERROR, "window \"%s\" is already defined", declaration.name())
                        .at(declaration.specification().position());
            }
            windows.add(define(declaration.name(), declaration.specification()));
            if (declaration.specification().frame() != null) {
                framed.add(declaration.name());
            }
        }
    }

    Var add(Window over, AggregateCall call) {
        int index = over instanceof Window.Reference reference
                ? indexOf(reference.name(), over.position())
                : intern(define(null, (Window.Specification) over));
        Windowing window = windows.get(index);
        for (AggregateCall known : window.calls()) {
            if (call.withResult(known.result()).equals(known)
                    && call.arguments().stream().noneMatch(Trees::isVolatile)) {
                return known.result();
            }
        }
        Var result = call.result().withId(scope.analysis.newId(scope));
        windows.set(
                index,
                window.withCalls(Stream.concat(window.calls().stream(), Stream.of(call.withResult(result)))
                        .toList()));
        return result;
    }

    boolean isResult(Expr expression) {
        return expression instanceof Var
                && windows.stream()
                        .flatMap(window -> window.calls().stream())
                        .anyMatch(call -> call.result().equals(expression));
    }

    /** The windows that have calls. */
    List<Windowing> used() {
        return windows.isEmpty()
                ? List.of()
                : windows.stream().filter(window -> !window.calls().isEmpty()).toList();
    }

    private int intern(Windowing window) {
        for (int i = 0; i < windows.size(); i++) {
            if (windows.get(i).withCalls(List.of()).equals(window)) {
                return i;
            }
        }
        windows.add(window);
        return windows.size() - 1;
    }

    private int indexOf(String name, int position) {
        return IntStream.range(0, windows.size())
                .filter(i -> name.equals(windows.get(i).name()))
                .findFirst()
                .orElseThrow(() ->
                        new SqlException(SqlState.UNDEFINED_OBJECT, "window \"%s\" does not exist", name).at(position));
    }

    private Windowing define(@Nullable String name, Window.Specification specification) {
        Orderings orderings = new Orderings(scope);
        List<Ordering> order = Lists.map(
                specification.orderBy(), key -> orderings.of(scope.analyze(key.expression(), Clause.WINDOW), key));
        List<Expr> partition = Lists.map(
                specification.partitionBy(), key -> scope.analysis.coercions.typed(scope.analyze(key, Clause.WINDOW)));
        partition.forEach(orderings::checkEquality);
        String baseName = specification.base();
        if (baseName != null) {
            Windowing base = windows.get(indexOf(baseName, specification.position()));
            String problem;
            if (!partition.isEmpty()) {
                problem = "cannot override PARTITION BY clause of window \"%s\"";
            } else if (!order.isEmpty() && !base.order().isEmpty()) {
                problem = "cannot override ORDER BY clause of window \"%s\"";
            } else if (framed.contains(baseName)) {
                problem = "cannot copy window \"%s\" because it has a frame clause";
            } else {
                problem = null;
            }
            if (problem != null) {
                throw new SqlException(SqlState.WINDOWING_ERROR, problem, baseName).at(specification.position());
            }
            partition = base.partition();
            order = order.isEmpty() ? base.order() : order;
        }
        Window.Frame frame = specification.frame();
        List<Ordering> keys = order;
        return new Windowing(
                name,
                partition,
                order,
                frame == null ? Windowing.Frame.DEFAULT : Scope.at(specification.position(), () -> frame(frame, keys)),
                List.of());
    }

    private Windowing.Frame frame(Window.Frame frame, List<Ordering> order) {
        Windowing.Unit unit = Windowing.Unit.valueOf(frame.unit().name());
        if (unit == Windowing.Unit.GROUPS && order.isEmpty()) {
            throw new SqlException(SqlState.WINDOWING_ERROR, "GROUPS mode requires an ORDER BY clause");
        }
        return new Windowing.Frame(
                unit,
                bound(frame.start(), unit, order),
                bound(frame.end(), unit, order),
                Windowing.Exclusion.valueOf(frame.exclusion().name()));
    }

    private Windowing.Bound bound(Window.Bound bound, Windowing.Unit unit, List<Ordering> order) {
        Windowing.Edge edge = Windowing.Edge.valueOf(bound.kind().name());
        Expression written = bound.offset();
        if (written == null) {
            return new Windowing.Bound(edge, null, null);
        }
        if (unit == Windowing.Unit.RANGE && order.size() != 1) {
            throw new SqlException(
                    SqlState.WINDOWING_ERROR,
                    "RANGE with offset PRECEDING/FOLLOWING requires exactly one ORDER BY column");
        }
        Expr offset = scope.analyze(written, Clause.WINDOW_FRAME);
        QueryAnalyzer.checkNoColumns(scope, offset, unit.name());
        if (unit != Windowing.Unit.RANGE) {
            return new Windowing.Bound(edge, scope.analysis.coercions.required(offset, Types.INT8, unit.name()), null);
        }
        Routine inRange = inRange(order.get(0).value().type().base(), offset.type());
        return new Windowing.Bound(
                edge,
                scope.analysis.coercions.implicit(offset, inRange.inputTypes().get(2)),
                inRange.callee());
    }

    /** The {@code in_range} function of the sort key's type, by preference for the offset's own type. */
    private Routine inRange(SqlType key, SqlType offset) {
        TypeNames types = scope.analysis.types;
        List<Routine> ofKey = scope.analysis.catalog.builtins().routines("in_range").stream()
                .filter(routine -> routine.inputTypes().get(0).equals(key))
                .toList();
        SqlType preferred = offset.equals(Types.UNKNOWN) ? key : offset;
        return ofKey.stream()
                .filter(routine -> scope.analysis.coercions.isPassable(
                        offset, routine.inputTypes().get(2)))
                .max(Comparator.comparing(
                        (Routine routine) -> routine.inputTypes().get(2).equals(preferred)))
                .orElseThrow(() -> new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "RANGE with offset PRECEDING/FOLLOWING is not supported for column type %s%s",
                        types.describe(key),
                        ofKey.isEmpty() ? "" : " and offset type " + types.describe(offset)));
    }
}
