package io.ingotdb.planner.build;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.RowLock;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds the plan of a FROM list. */
final class SourceBuilder {
    private final PlanBuilder builder;
    private final Planning planning;
    private final List<RowLock> locks;
    private final List<Plan.LockedTable> locked = new ArrayList<>();
    private final List<Expr> innerConditions = new ArrayList<>();
    private boolean optional;

    SourceBuilder(PlanBuilder builder, List<RowLock> locks) {
        this.builder = builder;
        this.planning = builder.planning;
        this.locks = locks;
    }

    /** The tables whose rows are to be locked. */
    List<Plan.LockedTable> locked() {
        return locked;
    }

    /** The join conditions that every row of the result meets. */
    List<Expr> innerConditions() {
        return innerConditions;
    }

    Plan crossJoin(List<Source> sources) {
        Plan plan = null;
        for (Source source : sources) {
            plan = plan == null ? build(source) : join(Plan.JoinKind.INNER, plan, build(source), List.of());
        }
        return plan != null
                ? plan
                : new Plan.Generate(new Source.Values(
                        List.of(List.of()),
                        new Source.Binding(null, List.of(), List.of(), planning.newVariable(Types.RECORD))));
    }

    static Plan join(Plan.JoinKind kind, Plan left, Plan right, List<Expr> conditions) {
        return new Plan.Join(
                kind,
                left,
                right,
                conditions,
                kind == Plan.JoinKind.FULL ? new Plan.Hashing(List.of(), List.of(), false) : null);
    }

    Plan build(Source source) {
        if (source instanceof Source.Table table) {
            return table.sample() == null
                    ? table(table)
                    : table(table.withSample(null)).filter(Conditions.conjuncts(table.sample()));
        } else if (source instanceof Source.Join join) {
            return join(join);
        }
        Source.Leaf leaf = (Source.Leaf) source;
        Select inlined = leaf instanceof Source.CommonTableScan scan ? builder.inlined(scan.handle()) : null;
        Plan plan;
        if (leaf instanceof Source.Derived derived) {
            plan = builder.query(withLock(derived.query(), lockOn(leaf)));
        } else if (leaf instanceof Source.SetOperation operation) {
            plan = setOperation(operation);
        } else {
            plan = inlined != null ? renamed(inlined, leaf.binding()) : new Plan.Generate(leaf);
        }
        return withWholeRow(plan, leaf.binding());
    }

    /** Reads a table and those that inherit from it, or a view. The version, if any, gets each stored row. */
    Plan scan(Source.Table table, @Nullable Var version, Planning.Use use) {
        Relation relation = planning.catalog().relation(table.relation());
        planning.use(relation.oid(), use);
        if (relation.flags().contains(Relation.Flag.UNPOPULATED)) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "materialized view \"%s\" has not been populated",
                            relation.name())
                    .hint("Use the REFRESH MATERIALIZED VIEW command.");
        } else if (relation.kind() == Relation.Kind.VIEW) {
            Select query = planning.instantiate(relation, table);
            query = relation.isOn("security_barrier") ? fenced(query) : query;
            builder.countUses(query);
            // The view may have more columns by now than when a stored query named it.
            Source.Binding whole = new Source.Binding(
                    null,
                    List.of(),
                    Lists.map(query.columns(), Target::variable),
                    table.binding().row());
            Plan plan = withWholeRow(renamed(withLock(query, lockOn(table)), table.binding()), whole);
            return version == null ? plan : plan.compute(List.of(new Computed(version, Expr.Constant.of(true))));
        }
        planning.noteScan(table);
        List<Plan> scans = new ArrayList<>();
        for (Relation stored : table.only()
                ? List.of(relation)
                : planning.catalog().descendants(relation, planning.context()::includesChild)) {
            planning.use(stored.oid(), use);
            if (stored.kind() == Relation.Kind.FOREIGN_TABLE) {
                throw foreign(stored);
            } else if (stored.kind() != Relation.Kind.PARTITIONED_TABLE) {
                scans.add(new Plan.Scan(stored.oid(), table, version, null));
            }
        }
        // A partitioned table without partitions is still scanned, so that something defines its variables.
        if (scans.isEmpty()) {
            return new Plan.Scan(relation.oid(), table, version, null);
        }
        return scans.size() > 1 ? new Plan.Append(scans) : scans.get(0);
    }

    private Plan table(Source.Table table) {
        RowLock lock = lockOn(table);
        Relation relation = planning.catalog().relation(table.relation());
        List<Expr> visible = new Protection(builder, table).read(lock != null);
        if (lock == null || relation.kind() == Relation.Kind.VIEW || relation.kind() == Relation.Kind.SYSTEM) {
            return scan(table, null, Planning.Use.READ).barrier(visible);
        }
        if (relation.kind() == Relation.Kind.MATERIALIZED_VIEW) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "cannot lock rows in materialized view \"%s\"", relation.name());
        } else if (optional) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "FOR %s cannot be applied to the nullable side of an outer join",
                    lock.strength().name().replace('_', ' '));
        }
        Var version = planning.newVariable(Types.INTERNAL);
        locked.add(new Plan.LockedTable(new Plan.StoredRows(table, version), lock.strength(), lock.waiting()));
        return scan(table, version, Planning.Use.LOCK_ROWS).barrier(visible);
    }

    /** With an OFFSET, below which no condition from outside is moved. */
    private static Select fenced(Select query) {
        Select.Finish finish = query.finish();
        return finish.offset() != null
                ? query
                : query.withFinish(new Select.Finish(
                        finish.distinct(),
                        finish.distinctOn(),
                        finish.order(),
                        Expr.Constant.of(Types.INT8, 0L),
                        finish.limit(),
                        finish.withTies(),
                        finish.locks()));
    }

    /** Of several clauses for one item, the strongest lock and the least patience count. */
    private @Nullable RowLock lockOn(Source.Leaf leaf) {
        RowLock merged = null;
        for (RowLock lock : locks) {
            if (lock.source().equals(leaf.binding().row())) {
                merged = merged == null
                        ? lock
                        : new RowLock(
                                lock.source(),
                                Collections.max(List.of(lock.strength(), merged.strength())),
                                Collections.max(List.of(lock.waiting(), merged.waiting())));
            }
        }
        return merged;
    }

    /** A lock on a subquery or a view is a lock on all that it selects from. */
    private static Select withLock(Select query, @Nullable RowLock lock) {
        if (lock == null) {
            return query;
        } else if (query.grouping() != null
                || query.finish().distinct() != null
                || !query.windows().isEmpty()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "FOR %s is not allowed with aggregate functions, DISTINCT or window functions",
                    lock.strength().name().replace('_', ' '));
        }
        List<RowLock> inner = query.from().stream()
                .flatMap(source -> source.leaves().stream())
                .map(leaf -> new RowLock(leaf.binding().row(), lock.strength(), lock.waiting()))
                .toList();
        return query.withFinish(
                query.finish().withLocks(Lists.concat(query.finish().locks(), inner)));
    }

    private Plan join(Source.Join join) {
        if (join.aliased() != null && builder.isUsed(join.aliased().row())) {
            builder.noteUses(join.aliased().columns());
        }
        boolean outer = optional;
        Source.Join.Kind kind = join.kind();
        optional = outer || kind == Source.Join.Kind.RIGHT || kind == Source.Join.Kind.FULL;
        Plan left = build(join.left());
        optional = outer || kind == Source.Join.Kind.LEFT || kind == Source.Join.Kind.FULL;
        Plan right = build(join.right());
        optional = outer;
        List<Expr> conditions = Conditions.conjuncts(join.condition());
        if (kind == Source.Join.Kind.INNER && !optional) {
            innerConditions.addAll(conditions);
        }
        Plan plan = switch (kind) {
            case INNER -> join(Plan.JoinKind.INNER, left, right, conditions);
            case LEFT -> join(Plan.JoinKind.LEFT, left, right, conditions);
            case RIGHT -> join(Plan.JoinKind.LEFT, right, left, conditions);
            case FULL -> join(Plan.JoinKind.FULL, left, right, conditions);
        };
        plan = plan.compute(join.merged().stream()
                .filter(column -> !column.variable().equals(column.value()))
                .toList());
        return join.aliased() == null ? plan : withWholeRow(plan, join.aliased());
    }

    private Plan setOperation(Source.SetOperation operation) {
        List<Var> columns = operation.binding().columns();
        Plan left = builder.query(operation.left().query())
                .compute(paired(columns, operation.left().columns()));
        Plan right = builder.query(operation.right().query())
                .compute(paired(columns, operation.right().columns()));
        if (operation.kind() != Source.SetOperation.Kind.UNION) {
            return new Plan.Compare(
                    operation.kind() == Source.SetOperation.Kind.INTERSECT,
                    operation.all(),
                    left,
                    right,
                    List.copyOf(columns));
        }
        Plan both = new Plan.Append(List.of(left, right));
        return operation.all() ? both : new Plan.Distinct(both, List.copyOf(columns));
    }

    private Plan renamed(Select query, Source.Binding binding) {
        return builder.query(query).compute(paired(binding.columns(), Lists.map(query.columns(), Target::variable)));
    }

    private static List<Computed> paired(List<Var> variables, List<Expr> values) {
        return IntStream.range(0, variables.size())
                .mapToObj(i -> new Computed(variables.get(i), values.get(i)))
                .toList();
    }

    private Plan withWholeRow(Plan plan, Source.Binding binding) {
        if (!builder.isUsed(binding.row()) || binding.columns().contains(binding.row())) {
            return plan;
        }
        return plan.compute(List.of(new Computed(
                binding.row(),
                wholeRow(planning.catalog(), binding.row().type(), binding.columnAliases(), binding.columns()))));
    }

    /** A row of a named type or of the given names. The columns may leave out the type's dropped fields. */
    static Expr wholeRow(Catalog catalog, SqlType type, List<String> names, List<? extends Expr> columns) {
        List<Field> fields = type instanceof CompositeType composite
                ? catalog.relationOf(composite).fields()
                : IntStream.range(0, columns.size())
                        .mapToObj(i -> new Field(
                                names.get(i),
                                columns.get(i).type(),
                                columns.get(i).modifier()))
                        .toList();
        Iterator<? extends Expr> next = columns.iterator();
        boolean complete = fields.size() == columns.size();
        return new Expr.RowOf(
                Lists.map(
                        fields,
                        field -> (complete || !field.dropped()) && next.hasNext()
                                ? next.next()
                                : Expr.Constant.of(field.type(), null)),
                fields,
                type);
    }

    static SqlException foreign(Relation table) {
        return SqlException.unsupported("reading or writing the foreign table \"" + table.name() + "\"")
                .detail("Ingot opens no connection and no file for SQL.");
    }
}
