package io.ingotdb.executor.search;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.index.OperatorClassRegistry;
import io.ingotdb.catalog.index.SearchKind;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.functions.extension.IndexOptions;
import io.ingotdb.storage.RowIds;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The immutable contents of one index. Each column of tokens has postings of its own. The columns of boxes share a tree, with
 * their axes side by side, so that it narrows by all of them at once. An index of vectors has one column.
 */
public final class SearchStructure {
    /** A condition on one column, whose value is on the left of the operator. */
    public record Condition(int part, String operator, Object operand) {}

    /** Null for a column that cannot be searched. */
    private final List<@Nullable KeyScheme> schemes;

    /** The first axis of each column, and then the number of axes. */
    private final int[] axes;

    private final List<Layers<Postings>> postings;
    private final Layers<BoxTree> boxes;
    private final @Nullable VectorGraph graph;

    private SearchStructure(
            List<@Nullable KeyScheme> schemes,
            int[] axes,
            List<Layers<Postings>> postings,
            Layers<BoxTree> boxes,
            @Nullable VectorGraph graph) {
        this.schemes = schemes;
        this.axes = axes;
        this.postings = postings;
        this.boxes = boxes;
        this.graph = graph;
    }

    public static SearchStructure empty(Catalog catalog, Index index) {
        List<@Nullable KeyScheme> schemes = new ArrayList<>();
        int[] axes = new int[index.parts().size() + 1];
        VectorGraph graph = null;
        for (Index.Part part : index.parts()) {
            SearchKind kind = OperatorClassRegistry.searchOf(catalog, index, part);
            KeyScheme scheme = kind == null
                    ? null
                    : KeyScheme.of(kind, part.expression().type().base());
            int dimensions = scheme instanceof KeyScheme.OfBoxes boxed ? boxed.dimensions() : 0;
            axes[schemes.size() + 1] = axes[schemes.size()] + dimensions;
            schemes.add(scheme);
            if (scheme instanceof Metric metric) {
                IndexOptions options = new IndexOptions(index.options());
                graph = new VectorGraph(metric, options.neighbours(), options.buildBreadth());
            }
        }
        Layers<Postings> none = Layers.none();
        return new SearchStructure(schemes, axes, Collections.nCopies(schemes.size(), none), Layers.none(), graph);
    }

    /** The set of the rows that may meet all the conditions, or null if any row may. */
    public long @Nullable [] search(List<Condition> conditions, FunctionContext session) {
        long[] rows = null;
        Extent window = new Extent(dimensions());
        boolean hasWindow = false;
        for (Condition condition : conditions) {
            KeyScheme scheme = schemes.get(condition.part);
            if (scheme instanceof KeyScheme.OfBoxes boxed) {
                boxed.narrow(condition.operator, condition.operand, window, axes[condition.part]);
                hasWindow = true;
            } else if (scheme instanceof KeyScheme.OfTokens tokens) {
                TokenQuery query = tokens.query(condition.operator, condition.operand, session);
                rows = RowIds.intersection(rows, matching(condition.part, query));
            }
        }
        if (!hasWindow) {
            return rows;
        }
        RowIds touching = new RowIds();
        boxes.all().forEach(tree -> tree.search(window, touching));
        return RowIds.intersection(rows, touching.toSet());
    }

    /**
     * The rows in the order of one column's distance from an origin.
     *
     * @param breadth how many candidates an approximate search starts with
     */
    public NearestRows nearest(int part, @Nullable Object origin, int breadth, NearestRows.Ruler ruler) {
        if (graph != null) {
            return new NearestVectors(graph, origin, breadth, ruler);
        }
        Extent around = new Extent(dimensions());
        if (origin instanceof Point && schemes.get(part) instanceof KeyScheme.OfBoxes boxed) {
            boxed.enclose(origin, around, axes[part]);
        }
        return new NearestBoxes(boxes.all(), around, ruler);
    }

    public Builder extend() {
        return new Builder();
    }

    private int dimensions() {
        return axes[axes.length - 1];
    }

    private long @Nullable [] matching(int part, TokenQuery query) {
        if (query.equals(TokenQuery.EVERYTHING)) {
            return null;
        }
        RowIds found = new RowIds();
        postings.get(part).all().forEach(layer -> layer.search(query, found));
        return found.toSet();
    }

    /** Makes a structure with more rows, which it takes in the order of their ids. */
    public final class Builder {
        private final List<Postings.Builder> addedTokens = Lists.map(postings, each -> new Postings.Builder());
        private final BoxTree.Builder addedBoxes = new BoxTree.Builder(dimensions());
        private final VectorGraph.@Nullable Builder grown = graph == null ? null : new VectorGraph.Builder(graph);

        private Builder() {}

        public void add(long rowId, @Nullable Object[] keys) {
            Extent box = new Extent(dimensions());
            for (int part = 0; part < keys.length; part++) {
                Object key = keys[part];
                KeyScheme scheme = schemes.get(part);
                if (key == null) {
                    // Out of the way of most searches, and last by distance. Another column may still find the row.
                    for (int axis = axes[part]; axis < axes[part + 1]; axis++) {
                        box.narrow(axis, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
                    }
                } else if (scheme instanceof KeyScheme.OfBoxes boxed) {
                    boxed.enclose(key, box, axes[part]);
                } else if (scheme instanceof KeyScheme.OfTokens tokens) {
                    Postings.Builder added = addedTokens.get(part);
                    tokens.tokens(key, token -> added.add(token, rowId));
                } else if (grown != null) {
                    grown.add(key, rowId);
                }
            }
            if (dimensions() > 0) {
                addedBoxes.add(box, rowId);
            }
        }

        public SearchStructure build() {
            List<Layers<Postings>> allTokens = new ArrayList<>();
            for (int part = 0; part < postings.size(); part++) {
                allTokens.add(postings.get(part).with(addedTokens.get(part).build()));
            }
            return new SearchStructure(
                    schemes, axes, allTokens, boxes.with(addedBoxes.build()), grown == null ? null : grown.build());
        }
    }
}
