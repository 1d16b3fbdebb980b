package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.index.OperatorClass;
import io.ingotdb.catalog.index.OperatorClassRegistry;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.types.Collation;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints the parts of a table as the clauses and statements that create them. */
final class TableDefinitions {
    private final SystemContext session;
    private final Catalog catalog;
    private final boolean pretty;

    TableDefinitions(SystemContext session, boolean pretty) {
        this.session = session;
        this.catalog = session.catalog();
        this.pretty = pretty;
    }

    static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    String index(Index index) {
        Relation table = catalog.relation(index.table());
        String head = "CREATE %sINDEX %s ON %s%s"
                .formatted(
                        catalog.isKey(index) ? "UNIQUE " : "",
                        Identifiers.quote(index.name()),
                        table.kind() == Relation.Kind.PARTITIONED_TABLE ? "ONLY " : "",
                        tableName(table));
        return head
                + indexBody(index, Collections.nCopies(index.parts().size(), ""))
                + (index.predicate() == null ? "" : " WHERE " + expression(index.predicate(), table));
    }

    /** The column or expression at a number, counted from 1 through the keys and then the included columns. */
    String indexColumn(Index index, int number) {
        Relation table = catalog.relation(index.table());
        List<String> all = Lists.concat(
                Lists.map(index.parts(), part -> key(part.expression(), table)), names(table, index.included()));
        return number >= 1 && number <= all.size() ? all.get(number - 1) : "";
    }

    String constraint(Constraint constraint) {
        Relation table = catalog.find(constraint.header().parent()) instanceof Relation relation ? relation : null;
        String timing = constraint.timing() == Constraint.Timing.NOT_DEFERRABLE
                ? ""
                : constraint.timing() == Constraint.Timing.INITIALLY_DEFERRED
                        ? " DEFERRABLE INITIALLY DEFERRED"
                        : " DEFERRABLE";
        return rule(constraint.rule(), table)
                + timing
                + (!constraint.enforced() ? " NOT ENFORCED" : constraint.validated() ? "" : " NOT VALID");
    }

    String trigger(Trigger trigger) {
        Relation table = catalog.relation(trigger.header().parent());
        String updated = trigger.updatedColumns().isEmpty()
                ? ""
                : " OF " + String.join(", ", names(table, trigger.updatedColumns()));
        String events = trigger.events().stream()
                .sorted()
                .map(event -> event + (event == Trigger.Event.UPDATE ? updated : ""))
                .collect(Collectors.joining(" OR "));
        StringBuilder text = new StringBuilder("CREATE %sTRIGGER %s %s %s ON %s "
                .formatted(
                        trigger.deferral() == null ? "" : "CONSTRAINT ",
                        Identifiers.quote(trigger.name()),
                        words(trigger.timing()),
                        events,
                        tableName(table)));
        if (trigger.deferral() != null) {
            text.append(
                    trigger.deferral() == Constraint.Timing.NOT_DEFERRABLE
                            ? "NOT DEFERRABLE INITIALLY IMMEDIATE "
                            : "DEFERRABLE " + words(trigger.deferral()) + " ");
        }
        text.append(trigger.oldTable() == null && trigger.newTable() == null ? "" : "REFERENCING ");
        text.append(trigger.oldTable() == null ? "" : "OLD TABLE AS " + Identifiers.quote(trigger.oldTable()) + " ")
                .append(
                        trigger.newTable() == null
                                ? ""
                                : "NEW TABLE AS " + Identifiers.quote(trigger.newTable()) + " ");
        text.append(trigger.forEachRow() ? "FOR EACH ROW " : "FOR EACH STATEMENT ");
        if (trigger.condition() != null) {
            text.append("WHEN (")
                    .append(Deparser.expression(session, trigger.condition(), table, List.of("old", "new"), pretty))
                    .append(") ");
        }
        return text + "EXECUTE FUNCTION " + Descriptions.routineName(session, catalog.routine(trigger.function()))
                + listed(Lists.map(trigger.arguments(), TableDefinitions::literal));
    }

    String partitionKey(Relation table, Hierarchy.PartitionKey key) {
        return key.strategy() + " " + listed(Lists.map(key.expressions(), part -> key(part, table)));
    }

    String partitionBound(Hierarchy.PartitionBound bound) {
        if (bound instanceof Hierarchy.ListBound list) {
            return "FOR VALUES IN " + listed(Lists.map(list.values(), this::bare));
        } else if (bound instanceof Hierarchy.RangeBound range) {
            return "FOR VALUES FROM " + rangeEnd(range.lower()) + " TO " + rangeEnd(range.upper());
        }
        return bound instanceof Hierarchy.HashBound hash
                ? "FOR VALUES WITH (modulus %s, remainder %s)".formatted(hash.modulus(), hash.remainder())
                : "DEFAULT";
    }

    String expression(Expr expression, @Nullable Relation table) {
        return Deparser.expression(session, expression, table, pretty);
    }

    private String rule(Constraint.Rule rule, @Nullable Relation table) {
        if (rule instanceof Constraint.Check check) {
            return "CHECK (" + expression(check.condition(), table) + ")" + (check.noInherit() ? " NO INHERIT" : "");
        } else if (rule instanceof Constraint.NotNull required) {
            return "NOT NULL"
                    + (table == null
                            ? ""
                            : " "
                                    + Identifiers.quote(
                                            table.column(required.column()).name()))
                    + (required.noInherit() ? " NO INHERIT" : "");
        } else if (rule instanceof Constraint.Unique unique) {
            Index index = catalog.get(unique.index(), Index.class);
            String kind = unique.primary()
                    ? "PRIMARY KEY "
                    : index.uniqueness() == Index.Uniqueness.NULLS_NOT_DISTINCT
                            ? "UNIQUE NULLS NOT DISTINCT "
                            : "UNIQUE ";
            return kind + listed(names(requireNonNull(table), unique.columns())) + included(index);
        } else if (rule instanceof Constraint.Exclusion exclusion) {
            Index index = catalog.get(exclusion.index(), Index.class);
            if (exclusion.isKey()) {
                return (exclusion.primary() ? "PRIMARY KEY (" : "UNIQUE (")
                        + String.join(", ", names(requireNonNull(table), index.keyColumns())) + " WITHOUT OVERLAPS)"
                        + included(index);
            }
            List<String> operators = Lists.map(exclusion.operators(), symbol -> " WITH " + symbol);
            return "EXCLUDE" + indexBody(index, operators)
                    + (index.predicate() == null ? "" : " WHERE (" + expression(index.predicate(), table) + ")");
        }
        Constraint.ForeignKey key = (Constraint.ForeignKey) rule;
        Relation referenced = catalog.relation(key.referencedTable());
        return "FOREIGN KEY " + side(key, names(requireNonNull(table), key.columns())) + " REFERENCES "
                + Descriptions.relationName(session, referenced) + side(key, names(referenced, key.referencedColumns()))
                + (key.matchFull() ? " MATCH FULL" : "") + action(" ON UPDATE ", key.onUpdate())
                + action(" ON DELETE ", key.onDelete())
                + (key.clearedColumns().isEmpty() ? "" : " " + listed(names(table, key.clearedColumns())));
    }

    private String side(Constraint.ForeignKey key, List<String> columns) {
        int last = columns.size() - 1;
        return listed(
                catalog.hasPeriod(key)
                        ? Lists.concat(columns.subList(0, last), List.of("PERIOD " + columns.get(last)))
                        : columns);
    }

    private String indexBody(Index index, List<String> suffixes) {
        Relation table = catalog.relation(index.table());
        List<String> parts = new ArrayList<>();
        for (Index.Part part : index.parts()) {
            Collation natural = part.expression() instanceof Var column && column.id() < Var.STORED_TABLE_OID
                    ? table.column(column.id()).collation()
                    : Collations.of(part.expression());
            String collation =
                    !part.expression().type().isCollatable() || part.collation().equals(natural)
                            ? ""
                            : " COLLATE " + Deparser.collationName(session, part.collation());
            String order = (part.descending() ? " DESC" : "")
                    + (part.nullsFirst() == part.descending()
                            ? ""
                            : part.nullsFirst() ? " NULLS FIRST" : " NULLS LAST");
            parts.add(key(part.expression(), table)
                    + collation
                    + operatorClass(index, part)
                    + order
                    + suffixes.get(parts.size()));
        }
        return " USING " + index.method() + " " + listed(parts) + included(index)
                + (index.uniqueness().hasNullsNotDistinct() ? " NULLS NOT DISTINCT" : "")
                + options(" WITH ", index.options());
    }

    private static String options(String prefix, Map<String, String> options) {
        return options.isEmpty()
                ? ""
                : prefix
                        + listed(Lists.map(
                                List.copyOf(options.entrySet()),
                                option -> option.getKey() + "="
                                        + (Identifiers.quote(option.getValue()).equals(option.getValue())
                                                ? option.getValue()
                                                : literal(option.getValue()))));
    }

    /** The default class is named only to carry options. */
    private String operatorClass(Index index, Index.Part part) {
        if (part.operatorClass() == null && part.classOptions().isEmpty()) {
            return "";
        }
        OperatorClass used = OperatorClassRegistry.of(catalog, index, part);
        String name = used == null ? Objects.requireNonNullElse(part.operatorClass(), "") : nameOf(used);
        return " " + name + options(" ", part.classOptions());
    }

    private String nameOf(OperatorClass operatorClass) {
        String name = operatorClass.name();
        Extension extension = operatorClass.family().provider(catalog);
        return extension == null
                ? name
                : Descriptions.qualified(
                        session,
                        extension.withHeader(extension.header().withName(name)),
                        session.searchPath().contains(extension.header().parent()));
    }

    private String included(Index index) {
        return index.included().isEmpty()
                ? ""
                : " INCLUDE " + listed(names(catalog.relation(index.table()), index.included()));
    }

    /** Only a column or a call can be a key without parentheses. */
    private String key(Expr key, Relation table) {
        boolean bare = key instanceof Var
                || key instanceof Expr.Choice
                || (key instanceof Expr.Pairwise pair && pair.kind() == Expr.PairwiseKind.NULL_IF)
                || (key instanceof Expr.Call call && call.notation().operator() == null);
        return bare ? expression(key, table) : "(" + expression(key, table) + ")";
    }

    private String tableName(Relation table) {
        return pretty ? Descriptions.relationName(session, table) : Descriptions.qualified(session, table, false);
    }

    private String rangeEnd(List<Hierarchy.RangeValue> end) {
        return listed(Lists.map(
                end,
                part -> part.infinity() == 0
                        ? bare(Expr.Constant.of(part.type(), part.value()))
                        : part.infinity() < 0 ? "MINVALUE" : "MAXVALUE"));
    }

    /** A constant without its type. */
    private String bare(Expr.Constant constant) {
        String text = expression(constant, null);
        return text.contains("::") ? text.substring(0, text.lastIndexOf("::")) : text;
    }

    private static String action(String event, Constraint.Action action) {
        return action == Constraint.Action.NO_ACTION ? "" : event + words(action);
    }

    private static List<String> names(Relation table, List<Integer> positions) {
        return Lists.map(
                positions, position -> Identifiers.quote(table.column(position).name()));
    }

    private static String listed(List<String> items) {
        return "(" + String.join(", ", items) + ")";
    }

    private static String words(Enum<?> constant) {
        return constant.name().replace('_', ' ');
    }
}
