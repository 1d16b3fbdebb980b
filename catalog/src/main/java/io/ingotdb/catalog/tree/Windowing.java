package io.ingotdb.catalog.tree;

import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A window and the calls that are computed over it. The name is that of its WINDOW clause, if it has one. */
public record Windowing(
        @Nullable String name, List<Expr> partition, List<Ordering> order, Frame frame, List<AggregateCall> calls) {
    /** What a frame's offsets count. */
    public enum Unit {
        ROWS,
        RANGE,
        GROUPS
    }

    /** Where a frame starts or ends. */
    public enum Edge {
        UNBOUNDED_PRECEDING,
        PRECEDING,
        CURRENT_ROW,
        FOLLOWING,
        UNBOUNDED_FOLLOWING
    }

    /** The rows that are left out of a frame. */
    public enum Exclusion {
        NO_OTHERS,
        CURRENT_ROW,
        GROUP,
        TIES
    }

    /** One end of a frame. With RANGE and an offset, {@code inRange} is the {@code in_range} function of the types. */
    public record Bound(
            Edge edge, @Nullable Expr offset, @Nullable Callee inRange) {
        Bound map(Rewriter rewriter) {
            return new Bound(edge, rewriter.applyOptional(offset), inRange);
        }
    }

    /** The rows of the partition that a call sees from one row. */
    public record Frame(Unit unit, Bound start, Bound end, Exclusion exclusion) {
        public static final Frame DEFAULT = new Frame(
                Unit.RANGE,
                new Bound(Edge.UNBOUNDED_PRECEDING, null, null),
                new Bound(Edge.CURRENT_ROW, null, null),
                Exclusion.NO_OTHERS);
    }

    public Windowing withCalls(List<AggregateCall> newCalls) {
        return new Windowing(name, partition, order, frame, newCalls);
    }

    public Windowing map(Rewriter rewriter) {
        Frame mapped = new Frame(frame.unit, frame.start.map(rewriter), frame.end.map(rewriter), frame.exclusion);
        return new Windowing(
                name,
                rewriter.applyAll(partition),
                Ordering.mapAll(order, rewriter),
                mapped,
                Lists.map(calls, call -> call.map(rewriter)));
    }
}
