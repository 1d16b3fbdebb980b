package io.ingotdb.types.extension;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import java.util.ArrayList;
import java.util.List;

/** A value of {@code ltree}: the labels from the root of a tree to a node. */
public record LabelPath(List<String> labels) implements Comparable<LabelPath> {
    static final int MAX_LABELS = 65_535;

    public LabelPath {
        if (labels.size() > MAX_LABELS) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "number of ltree labels (%d) exceeds the maximum allowed (%d)",
                    labels.size(),
                    MAX_LABELS);
        }
    }

    public static LabelPath parse(String text) {
        LabelReader reader = new LabelReader(text, "ltree");
        List<String> labels = new ArrayList<>();
        for (boolean more = !text.isEmpty(); more; more = reader.accept('.')) {
            labels.add(reader.label());
        }
        reader.expectEnd();
        return new LabelPath(List.copyOf(labels));
    }

    public int depth() {
        return labels.size();
    }
    /** How many leading labels the two share. */
    public int sharedDepth(LabelPath other) {
        int depth = 0;
        while (depth < Math.min(depth(), other.depth()) && labels.get(depth).equals(other.labels.get(depth))) {
            depth++;
        }
        return depth;
    }
    /** The order of a depth-first walk. */
    @Override
    public int compareTo(LabelPath other) {
        int shared = sharedDepth(other);
        return shared < Math.min(depth(), other.depth())
                ? Utf8.compare(labels.get(shared), other.labels.get(shared))
                : depth() - other.depth();
    }

    @Override
    public String toString() {
        return String.join(".", labels);
    }
}
