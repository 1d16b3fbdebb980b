package io.ingotdb.planner.resolve;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.types.DomainType;

/** What a column gets when a statement gives it nothing. */
public final class ColumnDefaults {
    private ColumnDefaults() {}

    /** The column's default, or else that of the column under it in a view, or else its domain's, or else NULL. */
    public static Expr of(Catalog catalog, Coercions coercions, Relation relation, int position) {
        Column column = relation.column(position);
        Column source = column.expression() != null ? column : stored(catalog, relation, position);
        Expr value = source.isGenerated() ? null : source.expression();
        if (value == null
                && catalog.definitionOf(column.type().oid()) instanceof DomainDefinition domain
                && column.type() instanceof DomainType) {
            value = domain.defaultValue();
        }
        if (source.isGenerated() || column.dropped()) {
            return Expr.Constant.of(column.type(), null);
        }
        return coercions.toColumn(
                value == null ? Expr.Constant.of(column.type().base(), null) : value,
                column.name(),
                new ModifiedType(column.type(), column.modifier()),
                "default expression");
    }

    /** The table column that a write to this column reaches through simple views, or else the column itself. */
    public static Column stored(Catalog catalog, Relation relation, int position) {
        ResolvedStatement definition = relation.kind() == Relation.Kind.VIEW ? relation.query() : null;
        boolean hasTrigger = definition != null
                && catalog.members(relation.oid(), Trigger.class).stream()
                        .anyMatch(trigger -> trigger.timing() == Trigger.Timing.INSTEAD_OF);
        if (definition != null
                && !hasTrigger
                && definition.query() instanceof Select select
                && select.from().size() == 1
                && select.from().get(0) instanceof Source.Table table) {
            int below = table.binding()
                    .columns()
                    .indexOf(select.targets().get(position).value());
            if (below >= 0 && catalog.find(table.relation()) instanceof Relation base) {
                return base.column(below).expression() != null ? base.column(below) : stored(catalog, base, below);
            }
        }
        return relation.column(position);
    }
}
