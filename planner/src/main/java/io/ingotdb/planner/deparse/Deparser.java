package io.ingotdb.planner.deparse;

import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.catalog.CatalogObject;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.parser.Identifiers;
import org.jspecify.annotations.Nullable;
import io.ingotdb.catalog.Relation;
import io.ingotdb.catalog.tree.Var;
/** Prints expressions and queries. */
public final class Deparser {
    private Deparser() {}

    public static String relationName(AnalysisContext context, CatalogObject relation) {
        return Identifiers.quote(relation.name());
    }

    public static String expression(AnalysisContext context, Expr expression, @Nullable Relation table, boolean pretty) {
        return expression instanceof Var column && table != null ? Identifiers.quote(table.column(column.id()).name()) : "expr";
    }
}
