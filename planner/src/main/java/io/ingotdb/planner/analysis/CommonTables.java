package io.ingotdb.planner.analysis;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.CommonTable;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.With;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The WITH queries of one scope. Under RECURSIVE, each is analysed when it is first needed. */
final class CommonTables {
    /** One WITH query, at some stage of its analysis. */
    private final class Entry implements SetOperations.Recursion {
        final With.CommonTable syntax;
        final Var handle = Var.of(scope.analysis.newId(null), Types.RECORD);
        final SearchAndCycle extraColumns;
        boolean started;
        boolean finished;

        /** Known once it is analysed, or once the left side of its UNION is. */
        @Nullable
        List<Target> columns;

        Source.@Nullable CommonTableScan selfReference;

        @Nullable
        Scope selfReferrer;

        Entry(With.CommonTable syntax) {
            this.syntax = syntax;
            this.extraColumns = new SearchAndCycle(syntax);
        }

        @Override
        public Select afterLeft(Select left, Scope union) {
            Select extended = extraColumns.start(left, names(this, left.columns()), union);
            columns = new SelectList(union).typed(extended.columns());
            return extended;
        }

        @Override
        public Select afterRight(Select right, Scope union) {
            return selfReference == null ? right : extraColumns.step(right, selfReference, union);
        }
    }

    private final Scope scope;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<CommonTable> analysed = new ArrayList<>();
    private final Deque<Entry> inProgress = new ArrayDeque<>(1);
    private boolean recursive;

    CommonTables(Scope scope) {
        this.scope = scope;
    }

    /** The queries, each after those that it refers to. */
    List<CommonTable> declare(@Nullable With with) {
        if (with == null) {
            return List.of();
        }
        recursive = with.recursive();
        for (With.CommonTable table : with.tables()) {
            if (entries.put(table.name(), new Entry(table)) != null) {
                throw new SqlException(
                                SqlState.DUPLICATE_ALIAS,
                                "WITH query name \"%s\" specified more than once",
                                table.name())
                        .at(table.position());
            }
        }
        entries.values().forEach(this::analyze);
        return analysed;
    }

    /** A scan of the WITH query that a name means from a scope, or null if it means none. */
    static FromAnalyzer.@Nullable Item scan(Scope from, FromItem.Table table) {
        for (Scope level = from; level != null && table.name().schema() == null; level = level.parent) {
            CommonTables tables = level.commonTables;
            Entry entry = tables.entries.get(table.name().name());
            if (entry != null && (entry.finished || tables.recursive)) {
                return tables.scan(entry, from, table);
            }
        }
        return null;
    }

    private FromAnalyzer.Item scan(Entry entry, Scope from, FromItem.Table table) {
        analyze(entry);
        String name = entry.syntax.name();
        if (!entry.finished) {
            checkSelfReference(entry, from);
        }
        List<Target> targets = requireNonNull(entry.columns);
        if (targets.isEmpty() && !(entry.syntax.statement() instanceof Query)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "WITH query \"%s\" does not have a RETURNING clause", name);
        }
        List<Var> columns = Lists.map(targets, target -> from.variableFor(target.variable()));
        FromAnalyzer.Item item = new FromAnalyzer(from)
                .leaf(
                        table.alias(),
                        name,
                        names(entry, targets),
                        columns,
                        binding -> new Source.CommonTableScan(entry.handle, name, binding));
        if (entry.finished) {
            return item;
        }
        entry.selfReference = (Source.CommonTableScan) item.source();
        entry.selfReferrer = from;
        RangeEntry all = item.own();
        RangeEntry written = new RangeEntry(
                all.name(),
                all.columnNames(),
                columns,
                all.row(),
                null,
                columns.size() - entry.extraColumns.count(),
                all.visibility());
        return new FromAnalyzer.Item(item.source(), List.of(written));
    }

    private void checkSelfReference(Entry entry, Scope from) {
        String name = entry.syntax.name();
        if (inProgress.peek() != entry) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "mutual recursion between WITH items is not implemented");
        }
        if (!(entry.syntax.statement() instanceof Query query)) {
            throw new SqlException(
                    SqlState.INVALID_RECURSION,
                    "recursive query \"%s\" must not contain data-modifying statements",
                    name);
        }
        if (!isUnion(query)) {
            throw new SqlException(
                    SqlState.INVALID_RECURSION,
                    "recursive query \"%s\" does not have the form non-recursive-term UNION [ALL] recursive-term",
                    name);
        }
        String clause = finishingClause(query);
        if (clause != null) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "%s in a recursive query is not implemented", clause);
        }
        String place = null;
        if (entry.columns == null) {
            place = "within its non-recursive term";
        } else if (entry.selfReference != null) {
            place = "more than once";
        }
        for (Scope level = from; level != null && level != scope; level = level.parent) {
            place = level.barsRecursion == null ? place : "within " + level.barsRecursion;
        }
        if (place != null) {
            throw new SqlException(
                    SqlState.INVALID_RECURSION, "recursive reference to query \"%s\" must not appear %s", name, place);
        }
    }

    private static @Nullable String finishingClause(Query query) {
        if (!query.orderBy().isEmpty()) {
            return "ORDER BY";
        } else if (query.offset() != null) {
            return "OFFSET";
        } else if (query.limit() != null) {
            return "LIMIT";
        }
        return query.locking().isEmpty() ? null : "FOR UPDATE/SHARE";
    }

    private static boolean isUnion(Query query) {
        return query.body() instanceof Query.SetOperation operation && operation.operator() == Query.SetOperator.UNION;
    }

    private void analyze(Entry entry) {
        if (entry.started) {
            return;
        }
        entry.started = true;
        inProgress.push(entry);
        With.CommonTable syntax = entry.syntax;
        ResolvedQuery query = Scope.at(syntax.position(), () -> body(entry));
        inProgress.pop();
        entry.finished = true;
        entry.columns = query.columns();
        names(entry, query.columns());
        analysed.add(new CommonTable(
                entry.handle,
                syntax.name(),
                syntax.columns(),
                query,
                entry.selfReference != null,
                CommonTable.Materialization.valueOf(syntax.materialization().name())));
    }

    private ResolvedQuery body(Entry entry) {
        if (!(entry.syntax.statement() instanceof Query query)) {
            ResolvedQuery modification = new ModificationAnalyzer(scope.child()).analyze(entry.syntax.statement());
            if (!scope.topmost) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "WITH clause containing a data-modifying statement must be at the top level");
            }
            return modification;
        }
        Scope inner = scope.child();
        Select select = new QueryAnalyzer(inner)
                .analyzeUntyped(query, recursive && isUnion(query) ? entry : SetOperations.Recursion.NONE);
        if (entry.selfReferrer != null) {
            checkRecursiveTerm(entry, entry.selfReferrer, select);
        } else if (entry.extraColumns.count() > 0) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "WITH query is not recursive");
        }
        return select.withTargets(new SelectList(inner).typed(select.targets()));
    }

    private void checkRecursiveTerm(Entry entry, Scope referrer, Select union) {
        if (!referrer.aggregates.isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_RECURSION,
                    "aggregate functions are not allowed in a recursive query's recursive term");
        }
        boolean removesDuplicates = union.from().get(0) instanceof Source.SetOperation operation && !operation.all();
        if (removesDuplicates
                && !Lists.all(
                        union.columns(),
                        column -> new Orderings(scope)
                                .isHashable(column.variable().type()))) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "could not implement recursive UNION")
                    .detail("All column datatypes must be hashable.");
        }
        TypeNames types = scope.analysis.types;
        for (int i = 0; i < union.columns().size(); i++) {
            Var first = requireNonNull(entry.columns).get(i).variable();
            Var overall = union.columns().get(i).variable();
            if (!first.type().equals(overall.type()) || first.modifier() != overall.modifier()) {
                throw new SqlException(
                                SqlState.DATATYPE_MISMATCH,
                                "recursive query \"%s\" column %s has type %s in non-recursive term but type %s overall",
                                entry.syntax.name(),
                                i + 1,
                                types.describe(first.type(), first.modifier()),
                                types.describe(overall.type(), overall.modifier()))
                        .hint("Cast the output of the non-recursive term to the correct type.");
            }
        }
    }

    private static List<String> names(Entry entry, List<Target> columns) {
        List<String> aliases = entry.syntax.columns();
        if (aliases.size() > columns.size()) {
            throw new SqlException(
                            SqlState.INVALID_COLUMN_REFERENCE,
                            "WITH query \"%s\" has %s columns available but %s columns specified",
                            entry.syntax.name(),
                            columns.size(),
                            aliases.size())
                    .at(entry.syntax.position());
        }
        return RangeEntry.renamed(entry.syntax.name(), Lists.map(columns, Target::name), aliases);
    }
}
