package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key of an index, an ON CONFLICT target or a partitioned table: either a column or an expression. */
public record IndexElement(
        @Nullable String column,
        @Nullable Expression expression,
        @Nullable QualifiedName collation,
        @Nullable QualifiedName operatorClass,
        List<Option> operatorClassOptions,
        SortKey.Direction direction,
        SortKey.Nulls nulls,
        int position) {}
