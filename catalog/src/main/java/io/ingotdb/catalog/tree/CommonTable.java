package io.ingotdb.catalog.tree;

import io.ingotdb.types.collection.Lists;
import java.util.List;

/**
 * An entry of WITH. Scans of it name it by {@code handle}, a variable that has no value.
 *
 * <p>The query of a recursive one selects from a UNION whose right side scans the handle.
 */
public record CommonTable(
        Var handle,
        String name,
        List<String> columnAliases,
        ResolvedQuery query,
        boolean recursive,
        Materialization materialization) {
    /** What the statement asks for. */
    public enum Materialization {
        DEFAULT,
        ALWAYS,
        NEVER
    }

    public static List<CommonTable> mapAll(List<CommonTable> tables, Rewriter rewriter) {
        return Lists.map(
                tables,
                each -> new CommonTable(
                        rewriter.define(each.handle),
                        each.name,
                        each.columnAliases,
                        each.query.map(rewriter),
                        each.recursive,
                        each.materialization));
    }
}
