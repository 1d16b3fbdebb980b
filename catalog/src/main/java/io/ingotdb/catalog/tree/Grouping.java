package io.ingotdb.catalog.tree;

import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.stream.IntStream;

/**
 * GROUP BY and the aggregates. Above it, only the variables that it defines are visible.
 *
 * @param sets the grouping sets, as indexes into {@code keys}; a plain GROUP BY has one, with every key
 * @param dependents columns that the keys determine through a primary key
 * @param primaryKeys the constraints that allow the dependents
 * @param written the elements that the sets came from, for printing; empty for a plain list of keys
 */
public record Grouping(
        List<Computed> keys,
        List<List<Integer>> sets,
        List<Computed> dependents,
        List<AggregateCall> aggregates,
        List<Mask> masks,
        List<Integer> primaryKeys,
        List<Element> written,
        boolean distinct) {
    /** An item of GROUP BY. One of the kind KEYS has only indexes into the keys, and any other has only elements. */
    public record Element(Kind kind, List<Integer> keys, List<Element> elements) {
        /** The kind of element. */
        public enum Kind {
            KEYS,
            ROLLUP,
            CUBE,
            SETS
        }
    }
    /** A call of GROUPING(), over indexes into the keys. */
    public record Mask(Var result, List<Integer> keys) {}

    public static Grouping by(List<Computed> keys, List<AggregateCall> aggregates) {
        return new Grouping(
                keys,
                List.of(IntStream.range(0, keys.size()).boxed().toList()),
                List.of(),
                aggregates,
                List.of(),
                List.of(),
                List.of(),
                false);
    }

    public Grouping withAggregates(List<AggregateCall> calls) {
        return new Grouping(keys, sets, dependents, calls, masks, primaryKeys, written, distinct);
    }

    public Grouping map(Rewriter rewriter) {
        primaryKeys.forEach(rewriter::relyOn);
        return new Grouping(
                Computed.mapAll(keys, rewriter),
                sets,
                Computed.mapAll(dependents, rewriter),
                Lists.map(aggregates, call -> call.map(rewriter)),
                Lists.map(masks, mask -> new Mask(rewriter.define(mask.result), mask.keys)),
                primaryKeys,
                written,
                distinct);
    }
}
