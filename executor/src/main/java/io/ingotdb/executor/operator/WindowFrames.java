package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Callee;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Windowing;
import io.ingotdb.catalog.tree.Windowing.Edge;
import io.ingotdb.executor.expression.Invocation;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowOrder;
import io.ingotdb.functions.call.WindowFunction;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The peer groups of one partition, and where each row's frame starts and ends. */
final class WindowFrames {
    /** The compiled frame clause. */
    static final class Edges {
        final Windowing.Frame clause;
        final End start;
        final End end;
        final @Nullable Ordering key;

        Edges(PlanCompiler compiler, Windowing window) {
            clause = window.frame();
            key = window.order().isEmpty() ? null : window.order().get(0);
            start = End.of(compiler, clause.start(), true);
            end = End.of(compiler, clause.end(), false);
        }
    }

    private record End(
            Edge edge,
            boolean isStart,
            @Nullable Evaluator offset,
            @Nullable Invocation inRange) {
        static End of(PlanCompiler compiler, Windowing.Bound bound, boolean isStart) {
            Callee callee = bound.inRange();
            Invocation inRange = callee == null
                    ? null
                    : new Invocation(
                            compiler.session,
                            compiler.layout,
                            compiler.catalog.routine(callee.oid()),
                            callee.parameterTypes(),
                            Types.BOOL,
                            Collation.DEFAULT,
                            null);
            return new End(bound.edge(), isStart, compiler.expressions.compileOptional(bound.offset()), inRange);
        }

        /** An edge without an offset has 0. */
        Object offsetIn(Frame frame) {
            Object value = offset == null ? Long.valueOf(0) : offset.evaluate(frame);
            if (value == null) {
                throw new SqlException(
                        SqlState.NULL_VALUE_NOT_ALLOWED,
                        "frame %s offset must not be null",
                        isStart ? "starting" : "ending");
            } else if (inRange == null && (Long) value < 0) {
                throw new SqlException(
                        SqlState.INVALID_PRECEDING_OR_FOLLOWING_SIZE,
                        "frame %s offset must not be negative",
                        isStart ? "starting" : "ending");
            }
            return value;
        }
    }

    private final Frame frame;
    private final Edges edges;
    private final List<@Nullable Object[]> rows;
    private final int keyPosition;
    private final Object startOffset;
    private final Object endOffset;
    private final int[] groupOf;

    /** The first row of each peer group, and then the number of rows. */
    private final int[] groupStarts;

    WindowFrames(Frame frame, Edges edges, List<@Nullable Object[]> rows, RowOrder peers, int keyPosition) {
        this.frame = frame;
        this.edges = edges;
        this.rows = rows;
        this.keyPosition = keyPosition;
        startOffset = edges.start.offsetIn(frame);
        endOffset = edges.end.offsetIn(frame);
        groupStarts = IntStream.rangeClosed(0, rows.size())
                .filter(row -> row == 0 || row == rows.size() || peers.compare(rows.get(row - 1), rows.get(row)) != 0)
                .toArray();
        groupOf = new int[rows.size()];
        for (int group = 0; group + 1 < groupStarts.length; group++) {
            Arrays.fill(groupOf, groupStarts[group], groupStarts[group + 1], group);
        }
    }

    int start(int row) {
        return locate(edges.start, startOffset, row);
    }

    /** The row after the frame's last. */
    int end(int row) {
        return locate(edges.end, endOffset, row);
    }

    boolean excludes(int current, int row) {
        return switch (edges.clause.exclusion()) {
            case NO_OTHERS -> false;
            case CURRENT_ROW -> row == current;
            case GROUP -> groupOf[row] == groupOf[current];
            case TIES -> row != current && groupOf[row] == groupOf[current];
        };
    }

    private int locate(End end, Object offset, int row) {
        if (end.edge == Edge.UNBOUNDED_PRECEDING || end.edge == Edge.UNBOUNDED_FOLLOWING) {
            return end.edge == Edge.UNBOUNDED_PRECEDING ? 0 : rows.size();
        } else if (end.inRange != null && rows.get(row)[keyPosition] != null) {
            return search(end, end.inRange, offset, row);
        }
        long distance = end.inRange != null ? 0 : Math.min((Long) offset, rows.size());
        long step = (end.edge == Edge.PRECEDING ? -distance : distance) + (end.isStart ? 0 : 1);
        if (edges.clause.unit() == Windowing.Unit.ROWS) {
            return clamp(row + step, rows.size());
        }
        return groupStarts[clamp(groupOf[row] + step, groupStarts.length - 1)];
    }

    /** The first row that is not before a RANGE frame's start, or the first that is past its end. */
    private int search(End end, Invocation inRange, Object offset, int row) {
        Ordering key = requireNonNull(edges.key);
        boolean subtracts = (end.edge == Edge.PRECEDING) != key.descending();
        int low = 0;
        int high = rows.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            Object value = rows.get(middle)[keyPosition];
            boolean before = value == null
                    ? key.nullsFirst()
                    : Boolean.TRUE.equals(inRange.invoke(frame, new Object[] {
                                value, rows.get(row)[keyPosition], offset, subtracts, end.isStart == key.descending()
                            }))
                            != end.isStart;
            low = before ? middle + 1 : low;
            high = before ? high : middle;
        }
        return low;
    }

    private static int clamp(long value, int highest) {
        return (int) Math.max(0, Math.min(value, highest));
    }

    /** The partition as a window function sees it. */
    WindowFunction.Partition withArguments(BiFunction<Integer, Integer, @Nullable Object> arguments) {
        return new WindowFunction.Partition() {
            @Override
            public int size() {
                return rows.size();
            }

            @Override
            public @Nullable Object argument(int row, int index) {
                return arguments.apply(row, index);
            }

            @Override
            public int firstPeer(int row) {
                return groupStarts[groupOf[row]];
            }

            @Override
            public int afterLastPeer(int row) {
                return groupStarts[groupOf[row] + 1];
            }

            @Override
            public int peerGroup(int row) {
                return groupOf[row];
            }

            @Override
            public int inFrame(int row, long offset, boolean fromEnd) {
                int first = start(row);
                int afterLast = end(row);
                long remaining = offset;
                for (int i = 0; i < afterLast - first; i++) {
                    int candidate = fromEnd ? afterLast - 1 - i : first + i;
                    if (!excludes(row, candidate) && remaining-- == 0) {
                        return candidate;
                    }
                }
                return -1;
            }
        };
    }
}
