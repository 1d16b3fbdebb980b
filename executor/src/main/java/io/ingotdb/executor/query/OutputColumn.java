package io.ingotdb.executor.query;

import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of a query's result. The table is 0 unless it is a plain column of one, at that position. */
public record OutputColumn(String name, SqlType type, int modifier, int table, int position) {
    public static List<OutputColumn> of(ResolvedQuery query) {
        return Lists.map(query.columns(), column -> describe(column, query));
    }

    private static OutputColumn describe(Target column, ResolvedQuery query) {
        Var result = column.variable();
        OutputColumn origin = column.value() instanceof Var variable ? origin(variable, query) : null;
        return new OutputColumn(
                column.name(),
                result.type(),
                result.modifier(),
                origin == null ? 0 : origin.table,
                origin == null ? 0 : origin.position);
    }

    private static @Nullable OutputColumn origin(Var variable, ResolvedQuery query) {
        for (Source source : sourcesOf(query)) {
            for (Source.Leaf leaf : source.leaves()) {
                int position = leaf.binding().columns().indexOf(variable);
                if (position >= 0 && leaf instanceof Source.Table table) {
                    return new OutputColumn("", variable.type(), variable.modifier(), table.relation(), position);
                } else if (position >= 0 && leaf instanceof Source.Derived derived) {
                    return describe(derived.query().targets().get(position), derived.query());
                }
            }
        }
        return null;
    }

    private static List<Source> sourcesOf(ResolvedQuery query) {
        if (query instanceof Select select) {
            return select.from();
        }
        Modification.Images images = ((Modification) query).images();
        return images == null ? List.of() : List.of(images.result());
    }
}
