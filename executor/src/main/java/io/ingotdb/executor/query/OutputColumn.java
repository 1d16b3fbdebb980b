package io.ingotdb.executor.query;

import io.ingotdb.catalog.tree.CommonTable;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of a query's result. The table is 0 unless it is a plain column of one, at that position. */
public record OutputColumn(String name, SqlType type, int modifier, int table, int position) {

    public static List<OutputColumn> of(ResolvedQuery query) {
        return Lists.map(query.columns(), column -> describe(column, query, List.of()));
    }

    /** The common tables are those of the queries around this one. */
    private static OutputColumn describe(Target column, ResolvedQuery query, List<CommonTable> outer) {
        Var result = column.variable();
        OutputColumn origin = origin(column.value(), query, Lists.concat(outer, query.with()));
        return new OutputColumn(
                column.name(),
                result.type(),
                result.modifier(),
                origin == null ? 0 : origin.table,
                origin == null ? 0 : origin.position);
    }

    private static @Nullable OutputColumn origin(Expr value, ResolvedQuery query, List<CommonTable> commonTables) {
        if (!(value instanceof Var variable)) {
            return null;
        }
        for (Computed alias : aliasesIn(query)) {
            if (alias.variable().id() == variable.id() && !alias.value().equals(variable)) {
                return origin(alias.value(), query, commonTables);
            }
        }
        for (Source source : sourcesOf(query)) {
            for (Source.Leaf leaf : source.leaves()) {
                int position = leaf.binding().columns().indexOf(variable);
                if (position >= 0) {
                    return originIn(leaf, position, commonTables);
                }
            }
        }
        return null;
    }

    private static @Nullable OutputColumn originIn(Source.Leaf leaf, int position, List<CommonTable> commonTables) {
        if (leaf instanceof Source.Table table) {
            Var variable = table.binding().columns().get(position);
            return new OutputColumn("", variable.type(), variable.modifier(), table.relation(), position);
        } else if (leaf instanceof Source.Derived derived) {
            return describe(derived.query().targets().get(position), derived.query(), commonTables);
        }
        for (CommonTable entry : commonTables) {
            if (leaf instanceof Source.CommonTableScan scan
                    && scan.handle().id() == entry.handle().id()
                    && !entry.recursive()) {
                return describe(entry.query().columns().get(position), entry.query(), commonTables);
            }
        }
        return null;
    }

    /** The variables that GROUP BY and USING put in the place of columns. */
    private static List<Computed> aliasesIn(ResolvedQuery query) {
        List<Computed> aliases = new ArrayList<>();
        Grouping grouping = query instanceof Select select ? select.grouping() : null;
        if (grouping != null) {
            aliases.addAll(grouping.keys());
            aliases.addAll(grouping.dependents());
        }
        sourcesOf(query).forEach(source -> addMerged(source, aliases));
        return aliases;
    }

    private static void addMerged(Source source, List<Computed> aliases) {
        if (source instanceof Source.Join join) {
            aliases.addAll(join.merged());
            addMerged(join.left(), aliases);
            addMerged(join.right(), aliases);
        }
    }

    private static List<Source> sourcesOf(ResolvedQuery query) {
        if (query instanceof Select select) {
            return select.from();
        }
        Modification.Images images = ((Modification) query).images();
        return images == null ? List.of() : List.of(images.result());
    }
}
