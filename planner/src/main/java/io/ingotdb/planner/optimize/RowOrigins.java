package io.ingotdb.planner.optimize;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.Family;
import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells each conversion that may refuse a value where that value comes from, so that a failure can name the column and the row.
 *
 * <p>The operand is traced down the plan to one scan. The scan's key is mostly still in view at the cast, and costs nothing until
 * a value is refused. UNION ALL and a shared WITH query hide it, and are given one more column that carries the place of each row.
 * A cast may ask for such a column after the walk has passed that node, so the plan is walked twice, and the first result dropped.
 */
public final class RowOrigins {
    /** What is known of where a value comes from. */
    private sealed interface Trace {}

    /**
     * A value that is computed from one row of a table.
     *
     * @param stored the value in terms of the table's columns, if it can be put so
     * @param keyed whether the row's other columns are in view
     */
    private record OfRow(
            Source.Table table, int position, @Nullable Expr stored, boolean keyed) implements Trace {}

    /** A value whose place is in a variable. */
    private record Carried(Var place) implements Trace {}

    private final Planning planning;
    private final Map<Var, Plan.With> commonTables = new HashMap<>();

    /** For a UNION ALL or a scan of a WITH query, the variable that carries the place of each traced column. */
    private final IdentityHashMap<Plan, Map<Var, Carried>> carried = new IdentityHashMap<>();

    /** The places that a branch of a UNION ALL computes for it, or a WITH query for its readers. */
    private final IdentityHashMap<Plan, List<Computed>> places = new IdentityHashMap<>();

    /** The variables that a scan of a WITH query reads those places into. */
    private final IdentityHashMap<Plan, List<Var>> extraColumns = new IdentityHashMap<>();

    private RowOrigins(Planning planning) {
        this.planning = planning;
    }

    public static Plan attach(Planning planning, Plan plan) {
        boolean[] wanted = {false};
        plan.map(Trees.visiting(node -> wanted[0] |= namesRow(node)));
        if (!wanted[0]) {
            return plan;
        }
        RowOrigins origins = new RowOrigins(planning);
        Plan first = origins.within(plan, List.of());
        return origins.carried.isEmpty() ? first : origins.within(plan, List.of());
    }

    /** For an expression over one row of a table, in stored form. */
    public static Expr attach(Planning planning, Relation table, Expr expression) {
        Plan scan = new Plan.Scan(table.oid(), table.storedForm(), null, null);
        return new RowOrigins(planning).seeing(List.of(scan)).apply(expression);
    }

    private static boolean namesRow(Expr node) {
        if (!(node instanceof Expr.Cast cast) || cast.isTolerant() || cast.form() == Expr.CastForm.HIDDEN) {
            return false;
        }
        Conversion conversion = cast.conversion();
        boolean narrows = conversion.context() != CastContext.IMPLICIT && cast.modifier() != SqlType.NO_MODIFIER;
        boolean mayRefuse = !conversion.has(CastRule.Trait.INFALLIBLE) || narrows;
        // Numbers are widened all the time, and hardly ever in vain.
        boolean routine = cast.form() == Expr.CastForm.IMPLICIT
                && conversion.context() != CastContext.ASSIGNMENT
                && !Family.TEXT.contains(conversion.source());
        return mayRefuse
                && !routine
                && conversion.profile().dialect().hasAdditions()
                && !(cast.operand() instanceof Expr.Constant || cast.operand() instanceof Expr.Parameter);
    }

    /** @param around the plans outside this one whose variables are in view, nearest first */
    private Plan within(Plan plan, List<Plan> around) {
        if (plan instanceof Plan.With with) {
            commonTables.put(with.handle(), with);
        }
        List<Plan> inView = Lists.concat(plan.inputs(), around);
        Plan rebuilt = plan.map(seeing(inView), input -> {
            boolean lateral = plan instanceof Plan.Join join && join.hashing() == null && input == join.right();
            return within(input, lateral ? inView : around).compute(places.getOrDefault(input, List.of()));
        });
        if (plan instanceof Plan.With with && rebuilt instanceof Plan.With made) {
            List<Expr> columns = Lists.concat(
                    made.columns(), Lists.map(places.getOrDefault(with.query(), List.of()), Computed::variable));
            return new Plan.With(made.handle(), made.name(), made.query(), columns, made.writes(), made.body());
        } else if (extraColumns.containsKey(plan)
                && rebuilt instanceof Plan.Generate rows
                && rows.source() instanceof Source.CommonTableScan scan) {
            Source.Binding old = scan.binding();
            Source.Binding wider = new Source.Binding(
                    old.alias(), old.columnAliases(), Lists.concat(old.columns(), extraColumns.get(plan)), old.row());
            return new Plan.Generate(new Source.CommonTableScan(scan.handle(), scan.name(), wider));
        }
        return rebuilt;
    }

    private Rewriter seeing(List<Plan> inView) {
        return Trees.replacing(node -> {
            if (node instanceof Expr.Subquery subquery && subquery.body() instanceof Plan body) {
                Expr result = seeing(Lists.concat(List.of(body), inView)).applyOptional(subquery.result());
                return new Expr.Subquery(
                        subquery.kind(), within(body, inView), result, subquery.type(), subquery.modifier());
            }
            Expr place = namesRow(node) ? place(trace(((Expr.Cast) node).operand(), inView, true)) : null;
            return place == null ? null : ((Expr.Cast) node.map(seeing(inView))).withOrigin(new Expr.Origin(place));
        });
    }

    /** Null unless all the variables of a value come from one row. It is named after the first that is text. */
    private @Nullable Trace trace(Expr value, List<Plan> inView, boolean keyed) {
        if (Conditions.hasSubquery(value)) {
            return null;
        }
        Set<Var> variables = new LinkedHashSet<>();
        Trees.visiting(node -> {
                    if (node instanceof Var variable) {
                        variables.add(variable);
                    }
                })
                .apply(value);
        OfRow named = null;
        Map<Integer, Expr> stored = new HashMap<>();
        boolean allKeyed = true;
        for (Var variable : variables) {
            Trace trace = inView.stream()
                    .map(plan -> find(plan, variable, keyed))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (!(trace instanceof OfRow column)) {
                return variables.size() == 1 ? trace : null;
            } else if (named != null && !named.table.equals(column.table)) {
                return null;
            } else if (named == null || (!isText(named) && isText(column))) {
                named = column;
            }
            allKeyed &= column.keyed;
            if (column.stored != null) {
                stored.put(variable.id(), column.stored);
            }
        }
        if (named == null) {
            return null;
        }
        boolean printable =
                stored.size() == variables.size() && !Trees.contains(value, Expr.Parameter.class::isInstance);
        return new OfRow(
                named.table,
                named.position,
                printable ? Trees.substituting(stored).apply(value) : null,
                allKeyed);
    }

    private static boolean isText(OfRow column) {
        return Family.TEXT.contains(
                column.table.binding().columns().get(column.position).type().base());
    }

    private @Nullable Trace find(Plan plan, Var variable, boolean keyed) {
        if (plan instanceof Plan.Scan scan) {
            int position = scan.table().binding().columns().indexOf(variable);
            return position < 0 ? null : new OfRow(scan.table(), position, variable.withId(position), keyed);
        } else if (plan instanceof Plan.Append append) {
            return throughBranches(append, variable, keyed);
        } else if (plan instanceof Plan.Generate rows && rows.source() instanceof Source.CommonTableScan scan) {
            return throughCommonTable(plan, scan, variable, keyed);
        } else if (plan instanceof Plan.Recursion || plan instanceof Plan.Modify) {
            return null;
        }
        List<Computed> defined = List.of();
        if (plan instanceof Plan.Compute compute) {
            defined = compute.values();
        } else if (plan instanceof Plan.Aggregate aggregate) {
            defined = aggregate.grouping().keys();
        }
        Expr value = defined.stream()
                .filter(each -> each.variable().equals(variable))
                .map(Computed::value)
                .findFirst()
                .orElse(variable);
        return trace(value, plan.inputs(), keyed && !(plan instanceof Plan.Aggregate || plan instanceof Plan.Compare));
    }

    private @Nullable Trace throughBranches(Plan.Append append, Var variable, boolean keyed) {
        List<@Nullable Trace> traces = new ArrayList<>();
        append.parts().forEach(part -> traces.add(find(part, variable, keyed)));
        if (traces.stream().distinct().count() == 1) {
            // The partitions of a table, which all fill the same variables.
            return traces.get(0);
        } else if (!keyed || traces.isEmpty()) {
            return null;
        }
        return carriedBy(append).computeIfAbsent(variable, traced -> {
            Var place = planning.newVariable(Types.RECORD);
            for (int i = 0; i < traces.size(); i++) {
                computePlace(append.parts().get(i), place, traces.get(i));
            }
            return new Carried(place);
        });
    }

    private @Nullable Trace throughCommonTable(Plan reader, Source.CommonTableScan scan, Var variable, boolean keyed) {
        Plan.With with = commonTables.get(scan.handle());
        int position = scan.binding().columns().indexOf(variable);
        Trace inside =
                with == null || position < 0 ? null : trace(with.columns().get(position), List.of(with.query()), keyed);
        if (with == null || inside == null || !keyed) {
            return inside;
        }
        return carriedBy(reader).computeIfAbsent(variable, traced -> {
            int count = computePlace(with.query(), planning.newVariable(Types.RECORD), inside);
            // Columns are read by position, so this reader also takes those that were added for others.
            List<Var> extra = extraColumns.computeIfAbsent(reader, key -> new ArrayList<>());
            while (extra.size() < count) {
                extra.add(planning.newVariable(Types.RECORD));
            }
            return new Carried(extra.get(count - 1));
        });
    }

    private Map<Var, Carried> carriedBy(Plan plan) {
        return carried.computeIfAbsent(plan, key -> new HashMap<>());
    }

    /** Returns how many places the plan computes now. */
    private int computePlace(Plan plan, Var variable, @Nullable Trace trace) {
        List<Computed> computed = places.computeIfAbsent(plan, key -> new ArrayList<>());
        computed.add(
                new Computed(variable, Objects.requireNonNullElse(place(trace), Expr.Constant.of(Types.RECORD, null))));
        return computed.size();
    }

    /** The row that {@link Expr.Origin} describes, with no more in it than the user may read. */
    private @Nullable Expr place(@Nullable Trace trace) {
        if (!(trace instanceof OfRow column)) {
            return trace instanceof Carried known ? known.place : null;
        }
        Relation table = planning.catalog().relation(column.table.relation());
        if (!mayRead(table, column.position)) {
            return null;
        }
        String name = table.column(column.position).name();
        String expression = column.stored == null || column.stored instanceof Var
                ? Identifiers.quote(name)
                : Deparser.expression(planning.context().analysis(), column.stored, table, true);
        Map<Field, Expr> key = column.keyed && maySeeRows(column.table, table) ? keyOf(column.table, table) : Map.of();
        List<Field> fields = List.of(
                new Field("table", Types.OID), new Field("position", Types.INT4), new Field("expression", Types.TEXT));
        List<Expr> values = List.of(
                Expr.Constant.of(Types.OID, table.oid()),
                Expr.Constant.of(Types.INT4, column.position),
                Expr.Constant.of(Types.TEXT, expression));
        return new Expr.RowOf(
                Lists.concat(values, List.copyOf(key.values())),
                Lists.concat(fields, List.copyOf(key.keySet())),
                Types.RECORD);
    }

    private Map<Field, Expr> keyOf(Source.Table scanned, Relation table) {
        List<Integer> primaryKey = planning.catalog().primaryKey(table.oid());
        List<Var> columns = scanned.binding().columns();
        Map<Field, Expr> key = new LinkedHashMap<>();
        if (!primaryKey.isEmpty()
                && Lists.all(primaryKey, position -> position < columns.size() && mayRead(table, position))) {
            primaryKey.forEach(position -> key.put(table.column(position).field(), columns.get(position)));
        } else if (table.kind() != Relation.Kind.SYSTEM
                && planning.context().authority().allows(planning.catalog(), table, Privilege.SELECT)) {
            if (!scanned.only() && planning.catalog().descendants(table).size() > 1) {
                key.put(new Field("tableoid", Types.OID), scanned.tableOid());
            }
            key.put(new Field("ctid", Types.TID), scanned.rowId());
        }
        return key;
    }

    private boolean mayRead(Relation table, int position) {
        return planning.context().authority().allowsColumn(planning.catalog(), table, position, Privilege.SELECT);
    }

    /** A hidden row reaches a cast only through another role's view, or if the cast is part of a policy. */
    private boolean maySeeRows(Source.Table scanned, Relation table) {
        Authority user = planning.context().authority();
        if (!user.isSubjectToPolicies(table)) {
            return true;
        }
        return planning.authorityOver(scanned).role() == user.role()
                && Lists.all(
                        planning.catalog().members(table.oid(), Policy.class),
                        policy -> policy.using() == null || !Trees.contains(policy.using(), RowOrigins::namesRow));
    }
}
