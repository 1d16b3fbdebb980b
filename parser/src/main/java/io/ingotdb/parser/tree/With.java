package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A WITH clause. */
public record With(boolean recursive, List<CommonTable> tables, int position) {
    /** One named statement: a query, INSERT, UPDATE, DELETE or MERGE. */
    public record CommonTable(
            String name,
            List<String> columns,
            Materialization materialization,
            Statement statement,
            @Nullable Search search,
            @Nullable Cycle cycle,
            int position) {}

    /** {@code [NOT] MATERIALIZED} */
    public enum Materialization {
        DEFAULT,
        ALWAYS,
        NEVER
    }

    /** {@code SEARCH ... FIRST BY columns SET sequenceColumn} */
    public record Search(boolean breadthFirst, List<String> columns, String sequenceColumn, int position) {}

    /** The two marks are TRUE and FALSE where none were written. */
    public record Cycle(
            List<String> columns,
            String markColumn,
            Expression markValue,
            Expression markDefault,
            String pathColumn,
            int position) {}
}
