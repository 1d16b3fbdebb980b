package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A FROM item as names see it.
 *
 * @param name its alias or its table's name; null if it cannot be named
 * @param table the table that it scans, if any
 * @param starColumns how many of the leading columns {@code *} expands to
 */
record RangeEntry(
        @Nullable String name,
        List<String> columnNames,
        List<Var> columns,
        Var row,
        Source.@Nullable Table table,
        int starColumns,
        Visibility visibility) {
    /** How it can be referred to. */
    enum Visibility {
        FULL,
        /** Only by its name: its columns are reached through a join, or it is OLD, NEW or a USING alias. */
        QUALIFIED,
        /** Not at all, though it is near enough for an error to say why. */
        FORBIDDEN
    }

    static RangeEntry of(@Nullable String name, List<String> columnNames, List<Var> columns, Var row) {
        return new RangeEntry(name, columnNames, columns, row, null, columns.size(), Visibility.FULL);
    }

    /** A table's live columns, under the names that its binding gives them. */
    static RangeEntry of(String name, Relation relation, Source.Binding binding, Source.@Nullable Table table) {
        List<String> names = new ArrayList<>(relation.columns().size());
        List<Var> columns = new ArrayList<>(relation.columns().size());
        for (int i = 0; i < relation.columns().size(); i++) {
            if (!relation.column(i).dropped()) {
                names.add(relation.column(i).name());
                columns.add(binding.columns().get(i));
            }
        }
        return new RangeEntry(
                name,
                renamed(name, names, binding.columnAliases()),
                columns,
                binding.row(),
                table,
                columns.size(),
                Visibility.FULL);
    }

    static List<String> renamed(@Nullable String table, List<String> names, List<String> aliases) {
        if (aliases.size() > names.size()) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_REFERENCE,
                    "table \"%s\" has %s columns available but %s columns specified",
                    table,
                    names.size(),
                    aliases.size());
        }
        return aliases.isEmpty()
                ? names
                : Stream.concat(aliases.stream(), names.stream().skip(aliases.size()))
                        .toList();
    }

    RangeEntry with(Visibility newVisibility) {
        return new RangeEntry(name, columnNames, columns, row, table, starColumns, newVisibility);
    }

    @Nullable
    Var column(String column) {
        int position = columnNames.indexOf(column);
        if (position != columnNames.lastIndexOf(column)) {
            throw new SqlException(SqlState.AMBIGUOUS_COLUMN, "column reference \"%s\" is ambiguous", column);
        }
        if (position >= 0) {
            return columns.get(position);
        }
        return table == null ? null : table.systemColumn(column);
    }

    /** The name of one of its variables, or null if it is not one of them. */
    @Nullable
    String nameOf(Var variable) {
        int position = columns.indexOf(variable);
        if (position >= 0) {
            return columnNames.get(position);
        }
        for (String system : Source.Table.SYSTEM_COLUMNS) {
            if (table != null && variable.equals(table.systemColumn(system))) {
                return system;
            }
        }
        return variable.equals(row) ? "*" : null;
    }
}
