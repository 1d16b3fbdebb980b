package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what a dotted name in an expression means: a column, a whole row, or a routine's variable. */
final class ColumnResolver {
    private final Scope scope;

    ColumnResolver(Scope scope) {
        this.scope = scope;
    }

    Expr resolve(List<String> parts, int position) {
        if (scope.clause == Clause.DEFAULT || scope.clause == Clause.PARTITION_BOUND) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "cannot use column reference in %s expression",
                    scope.clause == Clause.DEFAULT ? "DEFAULT" : "partition bound");
        }
        Parameters parameters = scope.analysis.parameters;
        Expr variable = parameters.precedence() == Parameters.Precedence.VARIABLE ? parameters.named(parts) : null;
        if (variable != null) {
            return variable;
        }
        Expr column = column(parts, position);
        variable = column == null || parameters.precedence() == Parameters.Precedence.ERROR
                ? parameters.named(parts)
                : null;
        if (column != null && variable != null) {
            throw new SqlException(
                            SqlState.AMBIGUOUS_COLUMN, "column reference \"%s\" is ambiguous", String.join(".", parts))
                    .detail("It could refer to either a PL/pgSQL variable or a table column.");
        }
        if (column != null) {
            return column;
        } else if (variable != null) {
            return variable;
        }

        List<String> qualifier = parts.subList(0, parts.size() - 1);
        throw qualifier.isEmpty() || entry(qualifier) != null ? undefinedColumn(parts) : undefinedEntry(qualifier);
    }

    /** The whole row that {@code qualifier.*} means. */
    Expr row(List<String> qualifier) {
        RangeEntry entry = entry(qualifier);
        Expr row = entry != null ? entry.row() : scope.analysis.parameters.named(qualifier);
        if (row == null) {
            throw undefinedEntry(qualifier);
        }
        return row;
    }

    /** The column of this very level that a bare name means. */
    @Nullable
    Var local(String name) {
        return unqualified(scope, name);
    }

    @Nullable
    RangeEntry entry(List<String> qualifier) {
        if (qualifier.size() > 3) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR,
                    "improper qualified name (too many dotted names): %s",
                    String.join(".", qualifier));
        }
        String name = qualifier.get(qualifier.size() - 1);
        CatalogObject relation = qualifier.size() == 1
                ? null
                : scope.analysis.names.findRelation(new QualifiedName(qualifier, SqlException.NO_POSITION));
        for (Scope level = scope; level != null; level = level.parent) {
            RangeEntry found = null;
            for (RangeEntry entry : level.visible) {
                if (name.equals(entry.name()) && (qualifier.size() == 1 || scans(entry, relation))) {
                    if (found != null) {
                        throw new SqlException(SqlState.AMBIGUOUS_ALIAS, "table reference \"%s\" is ambiguous", name);
                    }
                    found = allowed(entry);
                }
            }
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static boolean scans(RangeEntry entry, @Nullable CatalogObject relation) {
        Source.Table table = entry.table();
        return relation instanceof Relation named
                && entry.row().type().equals(named.rowType())
                && (table == null || table.binding().alias() == null);
    }

    private @Nullable Expr column(List<String> parts, int position) {
        String name = parts.get(parts.size() - 1);
        if (parts.size() == 1) {
            for (Scope level = scope; level != null; level = level.parent) {
                Var found = unqualified(level, name);
                if (found != null) {
                    return found;
                }
            }
            RangeEntry whole = entry(parts);
            return whole == null ? null : whole.row();
        }
        RangeEntry entry = entry(parts.subList(0, parts.size() - 1));
        if (entry == null) {
            return null;
        }
        Var found = entry.column(name);
        return found != null ? found : new CallAnalyzer(scope).asAttribute(entry.row(), name, position);
    }

    private static @Nullable Var unqualified(Scope level, String name) {
        Var found = null;
        for (RangeEntry entry : level.visible) {
            Var column = entry.visibility() == RangeEntry.Visibility.QUALIFIED ? null : entry.column(name);
            if (column != null) {
                if (found != null) {
                    throw new SqlException(SqlState.AMBIGUOUS_COLUMN, "column reference \"%s\" is ambiguous", name);
                }
                allowed(entry);
                found = column;
            }
        }
        return found;
    }

    private static RangeEntry allowed(RangeEntry entry) {
        if (entry.visibility() == RangeEntry.Visibility.FORBIDDEN) {
            throw new SqlException(
                            SqlState.INVALID_COLUMN_REFERENCE,
                            "invalid reference to FROM-clause entry for table \"%s\"",
                            entry.name())
                    .detail("The combining JOIN type must be INNER or LEFT for a LATERAL reference.");
        }
        return entry;
    }

    private List<RangeEntry> allEntries() {
        List<RangeEntry> all = new ArrayList<>();
        for (Scope level = scope; level != null; level = level.parent) {
            all.addAll(level.entries);
        }
        return all;
    }

    private SqlException undefinedColumn(List<String> parts) {
        String name = parts.get(parts.size() - 1);
        if (Source.Table.VERSION_COLUMNS.contains(name)
                && allEntries().stream()
                        .map(RangeEntry::table)
                        .anyMatch(table -> table != null && table.versions().isEmpty())) {
            return SqlException.unsupported(
                    "system column \"" + name + "\" in an expression that is stored with a table");
        }
        String shown = parts.size() == 1 ? "\"" + name + "\"" : parts.get(parts.size() - 2) + "." + name;
        SqlException error = new SqlException(SqlState.UNDEFINED_COLUMN, "column %s does not exist", shown);
        List<String> close = new ArrayList<>();
        int closest = Math.min(3, name.length() / 2);
        for (RangeEntry entry : allEntries()) {
            for (String column : entry.name() == null ? List.<String>of() : entry.columnNames()) {
                int distance = editDistance(name, column);
                if (distance == 0 && parts.size() == 1) {
                    return error.detail(
                            "There is a column named \"%s\" in table \"%s\", but it cannot be referenced from this part of the query.",
                            name, entry.name());
                }
                if (distance < closest) {
                    closest = distance;
                    close.clear();
                }
                if (distance == closest) {
                    close.add("the column \"" + entry.name() + "." + column + "\"");
                }
            }
        }
        return close.isEmpty() || close.size() > 2
                ? error
                : error.hint("Perhaps you meant to reference %s.", String.join(" or ", close));
    }

    private SqlException undefinedEntry(List<String> qualifier) {
        String name = qualifier.get(qualifier.size() - 1);
        for (RangeEntry entry : allEntries()) {
            Source.Table table = entry.table();
            SqlException error = new SqlException(
                    SqlState.UNDEFINED_TABLE, "invalid reference to FROM-clause entry for table \"%s\"", name);
            if (name.equals(entry.name())) {
                return error.detail(
                        "There is an entry for table \"%s\", but it cannot be referenced from this part of the query.",
                        name);
            } else if (table != null
                    && scope.analysis.catalog.find(table.relation()) instanceof Relation relation
                    && relation.name().equals(name)) {
                return error.hint("Perhaps you meant to reference the table alias \"%s\".", entry.name());
            }
        }
        return new SqlException(SqlState.UNDEFINED_TABLE, "missing FROM-clause entry for table \"%s\"", name);
    }

    private static int editDistance(String from, String to) {
        int[] costs = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replaced, 1 + Math.min(costs[j], costs[j - 1]));
            }
        }
        return costs[to.length()];
    }
}
