package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.remote.PublishedTable;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.table.Statistics;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code pg_get_expr} and the {@code pg_get_*def} functions. Each gives NULL for an oid that is not of its kind. */
final class DefinitionFunctions {
    private DefinitionFunctions() {}

    @Builtin(value = "pg_get_expr(pg_node_tree, oid) -> text", stable = true)
    static @Nullable String expression(SystemContext session, String tree, int relation) {
        return prettyExpression(session, tree, relation, false);
    }

    @Builtin(value = "pg_get_expr(pg_node_tree, oid, bool) -> text", stable = true)
    static @Nullable String prettyExpression(SystemContext session, String text, int relation, boolean pretty) {
        if (text.equals(StoredTree.NONE)) {
            return null;
        }
        StoredTree tree = StoredTree.parse(text);
        Catalog catalog = session.catalog();
        CatalogObject object = catalog.find(tree.object());
        TableDefinitions printer = new TableDefinitions(session, pretty);
        if (object == null || tree.kind() == StoredTree.Kind.PARTITION_BOUND) {
            return object instanceof Relation table && table.hierarchy().bound() != null
                    ? printer.partitionBound(table.hierarchy().bound())
                    : null;
        }
        Stream<@Nullable Expr> expressions = switch (tree.kind()) {
            case DEFAULT ->
                Stream.of(
                        object instanceof Relation table
                                ? table.column(tree.position()).expression()
                                : ((DomainDefinition) object).defaultValue());
            case CHECK -> Stream.of(((Constraint.Check) ((Constraint) object).rule()).condition());
            case INDEX_KEYS ->
                ((Index) object)
                        .parts().stream()
                                .map(Index.Part::expression)
                                .filter(key -> CatalogNumbers.columnNumber(key) == 0);
            case POLICY_FILTER -> Stream.of(((Policy) object).using());
            case POLICY_CHECK -> Stream.of(((Policy) object).check());
            case PUBLICATION_FILTER -> Stream.of(((PublishedTable) object).filter());
            case INDEX_PREDICATE -> Stream.of(((Index) object).predicate());
            case PARTITION_KEY ->
                requireNonNull(((Relation) object).hierarchy().key()).expressions().stream()
                        .filter(key -> CatalogNumbers.columnNumber(key) == 0);
            case ARGUMENT_DEFAULTS -> ((Routine) object).parameters().stream().map(Routine.Parameter::defaultValue);
            case PARTITION_BOUND, TRIGGER_CONDITION, BODY ->
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "input is not an expression over one relation");
        };
        int holder = object instanceof PublishedTable entry ? entry.table() : object.holder();
        int owner = holder == 0 ? object.oid() : holder;
        Relation table = catalog.find(owner) instanceof Relation found ? found : null;
        return expressions
                .filter(Objects::nonNull)
                .map(each -> printer.expression(each, table))
                .collect(Collectors.joining(", "));
    }

    @Builtin(value = "pg_get_viewdef(oid) -> text", stable = true)
    static @Nullable String view(SystemContext session, int oid) {
        return prettyView(session, oid, false);
    }

    /** A number in place of the flag is a line width, and asks for pretty output. */
    @Builtin(value = "pg_get_viewdef(oid, bool) -> text", stable = true)
    @Builtin(value = "pg_get_viewdef(oid, int4) -> text", stable = true)
    static @Nullable String prettyView(SystemContext session, int oid, Object pretty) {
        if (!(session.catalog().find(oid) instanceof Relation view) || view.query() == null) {
            return null;
        }
        return Deparser.query(
                        session,
                        view.query().query(),
                        Lists.map(view.columns(), Column::name),
                        !Boolean.FALSE.equals(pretty))
                + ";";
    }

    @Builtin(value = "pg_get_viewdef(text) -> text", stable = true)
    static @Nullable String viewByName(SystemContext session, String name) {
        return prettyViewByName(session, name, false);
    }

    @Builtin(value = "pg_get_viewdef(text, bool) -> text", stable = true)
    static @Nullable String prettyViewByName(SystemContext session, String name, boolean pretty) {
        return prettyView(session, (Integer) Types.REGCLASS.parse(name, session), pretty);
    }

    @Builtin(value = "pg_get_indexdef(oid) -> text", stable = true)
    static @Nullable String index(SystemContext session, int oid) {
        return indexColumn(session, oid, 0, false);
    }

    @Builtin(value = "pg_get_indexdef(oid, int4, bool) -> text", stable = true)
    static @Nullable String indexColumn(SystemContext session, int oid, int number, boolean pretty) {
        TableDefinitions printer = new TableDefinitions(session, pretty);
        if (!(session.catalog().find(oid) instanceof Index index)) {
            return null;
        }
        return number == 0 ? printer.index(index) : printer.indexColumn(index, number);
    }

    @Builtin(value = "pg_get_constraintdef(oid) -> text", stable = true)
    static @Nullable String constraint(SystemContext session, int oid) {
        return prettyConstraint(session, oid, false);
    }

    @Builtin(value = "pg_get_constraintdef(oid, bool) -> text", stable = true)
    static @Nullable String prettyConstraint(SystemContext session, int oid, boolean pretty) {
        return session.catalog().find(oid) instanceof Constraint constraint
                ? new TableDefinitions(session, pretty).constraint(constraint)
                : null;
    }

    @Builtin(value = "pg_get_triggerdef(oid) -> text", stable = true)
    static @Nullable String trigger(SystemContext session, int oid) {
        return prettyTrigger(session, oid, false);
    }

    @Builtin(value = "pg_get_triggerdef(oid, bool) -> text", stable = true)
    static @Nullable String prettyTrigger(SystemContext session, int oid, boolean pretty) {
        return session.catalog().find(oid) instanceof Trigger trigger
                ? new TableDefinitions(session, pretty).trigger(trigger)
                : null;
    }

    @Builtin(value = "pg_get_partkeydef(oid) -> text", stable = true)
    static @Nullable String partitionKey(SystemContext session, int oid) {
        return session.catalog().find(oid) instanceof Relation table
                        && table.hierarchy().key() != null
                ? new TableDefinitions(session, false)
                        .partitionKey(table, table.hierarchy().key())
                : null;
    }

    @Builtin(value = "pg_get_partition_constraintdef(oid) -> text", stable = true)
    static @Nullable String partitionCondition(SystemContext session, int oid) {
        return session.catalog().find(oid) instanceof Relation table
                        && table.hierarchy().bound() != null
                ? PartitionConditions.of(session, table)
                : null;
    }

    @Builtin(value = "pg_get_ruledef(oid, bool = 'false') -> text", stable = true)
    static @Nullable String rule(SystemContext session, int oid, boolean pretty) {
        if (session.catalog().find(oid) instanceof Rule rule) {
            Relation relation = session.catalog().relation(rule.holder());
            String table = pretty
                    ? Descriptions.relationName(session, relation)
                    : Descriptions.qualified(session, relation, false);
            return "CREATE RULE " + Identifiers.quote(rule.name()) + " AS\n    ON " + rule.event() + " TO " + table
                    + Deparser.rule(session, rule, pretty);
        }
        return session.catalog().find(oid - CatalogNumbers.ruleOid(0)) instanceof Relation view && view.query() != null
                ? "CREATE RULE \"_RETURN\" AS\n    ON SELECT TO " + Descriptions.qualified(session, view, false)
                        + " DO INSTEAD " + prettyView(session, view.oid(), pretty)
                : null;
    }

    @Builtin(value = "pg_get_statisticsobjdef(oid) -> text", stable = true)
    static @Nullable String statistics(SystemContext session, int oid) {
        if (!(session.catalog().find(oid) instanceof Statistics statistics)) {
            return null;
        }
        return "CREATE STATISTICS " + Descriptions.qualified(session, statistics, false)
                + (statistics.kinds().isEmpty() ? "" : " (" + String.join(", ", statistics.kinds()) + ")")
                + " ON " + statisticsKeys(session, oid)
                + " FROM "
                + Descriptions.relationName(session, session.catalog().relation(statistics.table()));
    }

    @Builtin(value = "pg_get_statisticsobjdef_columns(oid) -> text", stable = true)
    static @Nullable String statisticsKeys(SystemContext session, int oid) {
        return !(session.catalog().find(oid) instanceof Statistics statistics)
                ? null
                : String.join(
                        ", ",
                        Lists.map(
                                statistics.expressions(),
                                key -> Deparser.expression(
                                        session, key, session.catalog().relation(statistics.table()), false)));
    }

    @Builtin(value = "format_type(oid, int4) -> text", stable = true)
    static String formatType(SystemContext session, int oid, @Nullable Integer modifier) {
        SqlType type = session.type(oid);
        if (type == null) {
            SqlType structural = modifier == null ? null : new StructuralTypes(session::catalog).find(oid, modifier);
            if (structural != null) {
                return new TypeNames(session).describe(structural);
            }
            String unknown = oid == 0 ? "-" : "???";
            return StructuralTypes.representatives().stream()
                    .filter(each -> each.oid() == oid)
                    .map(SqlType::name)
                    .findAny()
                    .orElse(unknown);
        }
        return modifier == null ? new TypeNames(session).describe(type) : Deparser.typeName(session, type, modifier);
    }
}
