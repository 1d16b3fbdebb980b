package io.ingotdb.catalog.table;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table's place in inheritance or partitioning. Parents and children match their columns by name.
 *
 * @param key how its rows are divided, if it is partitioned
 * @param bound which of its parent's rows it holds, if it is a partition
 * @param ofType the relation of the composite type that it takes its columns from, or 0
 * @param server the server of a foreign table, or 0
 */
public record Hierarchy(
        List<Integer> parents,
        @Nullable PartitionKey key,
        @Nullable PartitionBound bound,
        int ofType,
        int server) {
    public static final Hierarchy NONE = new Hierarchy(List.of(), null, null, 0, 0);

    /** How rows are divided. */
    public enum Strategy {
        RANGE,
        LIST,
        HASH
    }

    /** The expressions, over the table's columns, that choose a row's partition. */
    public record PartitionKey(Strategy strategy, List<Expr> expressions) {}

    /** The keys that a partition takes. */
    public sealed interface PartitionBound {}

    /** What no other partition takes. */
    public record DefaultBound() implements PartitionBound {}

    /** The listed values, which may include NULL. */
    public record ListBound(List<Expr.Constant> values) implements PartitionBound {}

    /** From the lower key, up to but not including the upper. */
    public record RangeBound(List<RangeValue> lower, List<RangeValue> upper) implements PartitionBound {}

    /** One column of a range's end: a value, or MINVALUE (infinity -1) or MAXVALUE (infinity 1). */
    public record RangeValue(int infinity, @Nullable Object value, SqlType type) {}

    /** The keys whose hash leaves the remainder. */
    public record HashBound(int modulus, int remainder) implements PartitionBound {}

    public Hierarchy withParents(List<Integer> newParents, @Nullable PartitionBound newBound) {
        return new Hierarchy(newParents, key, newBound, ofType, server);
    }

    public Hierarchy withKey(@Nullable PartitionKey newKey) {
        return new Hierarchy(parents, newKey, bound, ofType, server);
    }

    public Hierarchy withType(int newType) {
        return new Hierarchy(parents, key, bound, newType, server);
    }

    public Hierarchy withServer(int newServer) {
        return new Hierarchy(parents, key, bound, ofType, newServer);
    }
}
