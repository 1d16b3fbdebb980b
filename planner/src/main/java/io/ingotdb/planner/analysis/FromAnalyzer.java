package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.FunctionResolver;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Analyses a FROM list. While it does, the scope sees only what a LATERAL item may refer to. */
final class FromAnalyzer {
    /** An item, and the entries that it brings into view. The last has the item's own columns. */
    record Item(Source source, List<RangeEntry> entries) {
        RangeEntry own() {
            return entries.get(entries.size() - 1);
        }
    }

    /** Ends an analysis that must start again under {@code ingot}: those who query the system catalogs expect PostgreSQL. */
    static final class ReadsSystemCatalog extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ReadsSystemCatalog() {
            super(null, null, false, false);
        }
    }

    private static final Set<Relation.Kind> SAMPLED_KINDS =
            Set.of(Relation.Kind.TABLE, Relation.Kind.PARTITIONED_TABLE, Relation.Kind.MATERIALIZED_VIEW);

    private final Scope scope;

    FromAnalyzer(Scope scope) {
        this.scope = scope;
    }

    /** Leaves the items in view. */
    List<Source> analyzeAll(List<FromItem> items) {
        List<Source> sources = new ArrayList<>();
        for (FromItem written : items) {
            Item item = analyze(written);
            scope.visible = merge(scope.visible, item.entries);
            sources.add(item.source);
        }
        return sources;
    }

    Item analyze(FromItem item) {
        try {
            if (item instanceof FromItem.Table table) {
                return table(table);
            } else if (item instanceof FromItem.Derived derived) {
                return derived(derived);
            } else if (item instanceof FromItem.Functions functions) {
                return new TableFunctions(scope).analyze(functions);
            } else if (item instanceof FromItem.Join join) {
                return new JoinAnalyzer(scope).analyze(join);
            }
            return derived(new JsonTables(scope, (FromItem.JsonTable) item).asSubquery());
        } catch (SqlException e) {
            throw e.at(item.position());
        }
    }

    /** Both lists of entries, which must not share a name unless they are different tables of different schemas. */
    static List<RangeEntry> merge(List<RangeEntry> left, List<RangeEntry> right) {
        for (RangeEntry first : left) {
            for (RangeEntry second : right) {
                if (first.name() != null
                        && first.name().equals(second.name())
                        && !areDifferentTables(first.table(), second.table())) {
                    throw new SqlException(
                            SqlState.DUPLICATE_ALIAS, "table name \"%s\" specified more than once", first.name());
                }
            }
        }
        return left.isEmpty()
                ? right
                : Stream.concat(left.stream(), right.stream()).toList();
    }

    private static boolean areDifferentTables(Source.@Nullable Table first, Source.@Nullable Table second) {
        return first != null
                && second != null
                && first.relation() != second.relation()
                && first.binding().alias() == null
                && second.binding().alias() == null;
    }

    /** An item that is not a table, with the names that its alias gives it. */
    Item leaf(
            FromItem.@Nullable Alias alias,
            @Nullable String ownName,
            List<String> columnNames,
            List<Var> columns,
            Function<Source.Binding, Source> source) {
        String name = alias == null ? ownName : alias.name();
        List<String> aliases = alias == null ? List.of() : alias.columns();
        List<String> names = RangeEntry.renamed(name, columnNames, aliases);
        Source.Binding binding =
                new Source.Binding(name, names, columns, scope.rowVariable(names, columns), !aliases.isEmpty());
        return new Item(
                source.apply(binding), List.of(scope.enter(RangeEntry.of(name, names, columns, binding.row()))));
    }

    /** The relation that a statement reads or writes. */
    Relation open(QualifiedName name) {
        CatalogObject found = scope.analysis.names.relation(name);

        if (found.oid() < CatalogObject.FIRST_USER_OID
                && scope.analysis.context.castProfile().dialect().isForeign()) {
            throw new ReadsSystemCatalog();
        }
        if (found instanceof Sequence sequence) {
            return sequence.asRelation();
        } else if (found instanceof Relation relation && relation.kind() != Relation.Kind.COMPOSITE_TYPE) {
            return relation;
        }
        throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot open relation \"%s\"", found.name())
                .detail(
                        "This operation is not supported for %s.",
                        found instanceof Index ? "indexes" : "composite types")
                .at(name.position());
    }

    private Item table(FromItem.Table table) {
        Item item = relation(table);
        FromItem.Sample sample = table.sample();
        return sample == null ? item : new Item(sampled(item.source, sample), item.entries);
    }

    private Source sampled(Source source, FromItem.Sample sample) {
        if (!(source instanceof Source.Table table)
                || !SAMPLED_KINDS.contains(
                        scope.analysis.catalog.relation(table.relation()).kind())) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "TABLESAMPLE clause can only be applied to tables and materialized views");
        }
        String method = sample.method().name();
        boolean byPercentage = method.equals("system") || method.equals("bernoulli");
        if (!byPercentage
                && !Lists.any(
                        scope.analysis.catalog.routines(method),
                        routine -> routine.body() instanceof Routine.Native
                                && routine.inputTypes().equals(List.of(Types.TID, Types.INT8, Types.OID)))) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "tablesample method %s does not exist", sample.method());
        }
        if (sample.arguments().size() != 1) {
            throw new SqlException(
                    SqlState.INVALID_TABLESAMPLE_ARGUMENT,
                    "tablesample method %s requires 1 argument, not %d",
                    method,
                    sample.arguments().size());
        }
        if (!byPercentage) {
            return sampledByCount(table, sample);
        }
        Expr percent = sampleArgument(sample.arguments().get(0), Types.FLOAT4, "TABLESAMPLE");
        Expression seed = sample.repeatable();
        return table.withSample(
                seed == null
                        ? scope.analysis.functions.builtin(method, table.rowId(), percent)
                        : scope.analysis.functions.builtin(
                                method, table.rowId(), percent, sampleArgument(seed, Types.FLOAT8, "REPEATABLE")));
    }

    /** An extension's method is a function of the row's id, the count and the table. */
    private Source sampledByCount(Source.Table table, FromItem.Sample sample) {
        if (sample.repeatable() != null) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "tablesample method %s does not support REPEATABLE",
                    sample.method());
        }
        List<Expr> arguments = List.of(
                table.rowId(), sampleArgument(sample.arguments().get(0), Types.INT8, "TABLESAMPLE"), table.tableOid());
        FunctionResolver.Match method = scope.analysis.functions.find(
                new FunctionResolver.Request(sample.method(), arguments, List.of(), false, false), true);
        if (method == null) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "tablesample method %s does not exist", sample.method());
        }
        return table.withSample(method.toCall(false));
    }

    private Expr sampleArgument(Expression argument, SqlType type, String construct) {
        return scope.analysis.coercions.required(
                scope.seeing(List.of(), () -> scope.analyze(argument, Clause.FROM_FUNCTION)), type, construct);
    }

    private Item relation(FromItem.Table table) {
        Item common = CommonTables.scan(scope, table);
        if (common != null) {
            return common;
        }
        String written = table.name().name();
        FromItem.Alias alias = table.alias();
        String name = alias == null ? written : alias.name();
        Relation transition = table.name().schema() == null ? scope.analysis.parameters.transitionTable(written) : null;
        Relation relation = transition != null ? transition : open(table.name());
        Source.Table scan = scope.scan(
                relation, table.only(), alias == null ? null : name, alias == null ? List.of() : alias.columns());
        if (transition != null) {
            return new Item(
                    new Source.Transition(written, relation.oid(), scan.binding()),
                    List.of(scope.enter(RangeEntry.of(name, relation, scan.binding(), null))));
        }
        return new Item(scan, List.of(scope.enter(name, relation, scan)));
    }

    private Item derived(FromItem.Derived derived) {
        Select query = scope.seeing(
                derived.lateral() ? scope.visible : List.of(),
                () -> scope.in(Clause.FROM_SUBQUERY, () -> new QueryAnalyzer(scope.child()).analyze(derived.query())));
        List<Var> columns = Lists.map(query.columns(), Target::variable);
        columns.forEach(column -> scope.analysis.adopt(column, scope));
        return leaf(
                derived.alias(),
                null,
                Lists.map(query.columns(), Target::name),
                columns,
                binding -> new Source.Derived(query, derived.lateral(), binding));
    }
}
