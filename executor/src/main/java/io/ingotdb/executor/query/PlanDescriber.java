package io.ingotdb.executor.query;

import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Relational;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.deparse.Printout;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.PlanVisitor;
import io.ingotdb.types.Collation;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Describes each plan node in the words that PostgreSQL uses for the nearest one of its own. */
final class PlanDescriber implements PlanVisitor<PlanLine> {
    private final ExecutionContext session;
    private final Printout names;
    private final BiConsumer<Plan, PlanLine> measures;
    private final List<PlanLine> subplans = new ArrayList<>();
    private final Map<Var, String> aliases = new HashMap<>();
    private final IdentityHashMap<Relational, String> subplanNames = new IdentityHashMap<>();

    /** @param measures adds estimates and actual counts to a node's line */
    PlanDescriber(ExecutionContext session, boolean qualifies, BiConsumer<Plan, PlanLine> measures) {
        this.session = session;
        this.measures = measures;
        this.names = Printout.forPlan(session, qualifies, this::subplan);
    }

    /** The plan's lines. Nodes that only compute or filter are folded into the line of their input. */
    PlanLine describe(Plan plan) {
        PlanLine line = unmeasured(plan);
        measures.accept(plan, line);
        return line;
    }

    String textOf(Expr expression) {
        return names.textOf(expression);
    }

    private PlanLine unmeasured(Plan plan) {
        int earlier = subplans.size();
        PlanLine line = plan.accept(this);
        List<PlanLine> own = subplans.subList(earlier, subplans.size());
        line.children.addAll(own);
        own.clear();
        return line;
    }

    private String subplan(Expr.Subquery subquery) {
        String name = subplanNames.get(subquery.body());
        if (name == null) {
            name = (Trees.freeVariables(subquery).isEmpty() ? "InitPlan " : "SubPlan ") + (subplanNames.size() + 1);
            subplanNames.put(subquery.body(), name);
            PlanLine line = describe((Plan) subquery.body());
            line.role = name;
            subplans.add(line);
        }
        return name;
    }

    @Override
    public PlanLine scan(Plan.Scan node) {
        Access access = node.access();
        if (access instanceof Access.Range range) {
            return detail(indexScan(node, range.index(), range.backward()), "Index Cond", range.conditions());
        } else if (access instanceof Access.Nearest nearest) {
            return detail(indexScan(node, nearest.index(), false), "Order By", List.of(nearest.distance()));
        }
        PlanLine line = new PlanLine(access == null ? "Seq Scan" : "Bitmap Heap Scan");
        on(line, node.relation(), node.table());
        if (access != null) {
            detail(line, "Recheck Cond", access.conditions()).children.add(rowSet(access));
        }
        return line;
    }

    private PlanLine indexScan(Plan.Scan node, int index, boolean backward) {
        String name = session.catalog().get(index, Index.class).name();
        PlanLine line = new PlanLine("Index Scan")
                .fact("Scan Direction", backward ? "Backward" : "Forward", backward ? " Backward" : "")
                .fact("Index Name", name, " using " + Identifiers.quote(name));
        on(line, node.relation(), node.table());
        return line;
    }

    private PlanLine rowSet(Access access) {
        if (access instanceof Access.Combination several) {
            return over(
                    several.isAnd() ? "BitmapAnd" : "BitmapOr",
                    several.parts().stream().map(this::rowSet).toArray(PlanLine[]::new));
        }
        int index = access instanceof Access.Range range ? range.index() : ((Access.Search) access).index();
        String name = session.catalog().get(index, Index.class).name();
        PlanLine line = new PlanLine("Bitmap Index Scan").fact("Index Name", name, " on " + Identifiers.quote(name));
        return detail(line, "Index Cond", access.conditions());
    }

    private void on(PlanLine line, int relation, Source.Table table) {
        String name = session.catalog().relation(relation).name();
        String alias = aliases.computeIfAbsent(
                table.binding().row(),
                row -> names.uniqueAlias(Objects.requireNonNullElse(
                        table.binding().alias(),
                        session.catalog().relation(table.relation()).name())));
        names.nameColumns(table, alias);
        line.fact("Relation Name", name, " on " + Identifiers.quote(name))
                .fact("Alias", alias, alias.equals(name) ? "" : " " + Identifiers.quote(alias));
    }

    @Override
    public PlanLine generate(Plan.Generate node) {
        Source.Leaf source = node.source();
        String alias = Objects.requireNonNullElse(source.binding().alias(), "*VALUES*");
        names.nameColumns(source.binding(), alias);
        if (source instanceof Source.Values values && values.binding().columns().isEmpty()) {
            return new PlanLine("Result");
        }
        String name;
        if (source instanceof Source.CommonTableScan scan) {
            name = scan.name();
        } else if (source instanceof Source.Functions functions
                && functions.items().get(0).call() instanceof Expr.Call call) {
            name = call.callee().name();
        } else {
            name = alias;
        }
        String kind;
        if (source instanceof Source.Values) {
            kind = "Values";
        } else if (source instanceof Source.Functions) {
            kind = "Function";
        } else if (source instanceof Source.Transition) {
            kind = "Named Tuplestore";
        } else {
            kind = "CTE";
        }
        return new PlanLine(kind + " Scan")
                .fact(
                        "Alias",
                        alias,
                        " on " + Identifiers.quote(name) + (name.equals(alias) ? "" : " " + Identifiers.quote(alias)));
    }

    @Override
    public PlanLine filter(Plan.Filter node) {
        PlanLine line = unmeasured(node.input());
        List<Expr> conditions = new ArrayList<>(node.conditions());
        if (node.input() instanceof Plan.Scan scan && scan.access() != null) {
            conditions.removeAll(scan.access().conditions());
        }
        return detail(line.details.containsKey("Filter") ? over("Result", line) : line, "Filter", conditions);
    }

    @Override
    public PlanLine compute(Plan.Compute node) {
        return defining(unmeasured(node.input()), node.values());
    }

    @Override
    public PlanLine expandSets(Plan.ExpandSets node) {
        return defining(over("ProjectSet", describe(node.input())), node.calls());
    }

    private PlanLine defining(PlanLine line, List<Computed> values) {
        for (Computed computed : values) {
            names.define(computed.variable(), computed.value());
            if (Conditions.hasSubquery(computed.value())) {
                names.textOf(computed.value());
            }
        }
        return line;
    }

    @Override
    public PlanLine join(Plan.Join node) {
        Plan.Hashing hashing = node.hashing();
        PlanLine left = describe(node.left());
        PlanLine right = describe(node.right());
        boolean swapped = hashing != null && hashing.buildsLeft();
        boolean keyed = hashing != null && !hashing.leftKeys().isEmpty();
        String kind = switch (node.kind()) {
            case INNER -> "Inner";
            case LEFT -> swapped ? "Right" : "Left";
            case FULL -> "Full";
            case SEMI -> swapped ? "Right Semi" : "Semi";
            case ANTI -> swapped ? "Right Anti" : "Anti";
        };
        PlanLine kept = over(keyed ? "Hash" : "Materialize", swapped ? left : right);
        PlanLine line =
                over(keyed ? "Hash Join" : "Nested Loop", swapped ? right : left, hashing == null ? right : kept);
        String method = keyed ? "Hash " : "Nested Loop ";
        line.fact("Join Type", kind, "").heading = kind.equals("Inner") ? line.heading : method + kind + " Join";
        if (hashing != null) {
            detail(
                    line,
                    "Hash Cond",
                    swapped
                            ? equalities(hashing.rightKeys(), hashing.leftKeys())
                            : equalities(hashing.leftKeys(), hashing.rightKeys()));
        }
        return detail(line, "Join Filter", node.conditions());
    }

    @Override
    public PlanLine lookup(Plan.Lookup node) {
        return detail(over("Hash Lookup", describe(node.input())), "Hash Cond", equalities(node.keys(), node.probes()));
    }

    @Override
    public PlanLine aggregate(Plan.Aggregate node) {
        List<Expr> keys = Lists.map(node.grouping().keys(), Computed::value);
        PlanLine line = over("Aggregate", describe(node.input()));
        if (keys.isEmpty()) {
            line.fact("Strategy", "Plain", "");
        } else if (node.presorted().isEmpty()) {
            line.fact("Strategy", "Hashed", "").heading = "HashAggregate";
        } else {
            line.fact("Strategy", "Sorted", "").heading = "GroupAggregate";
        }
        names.define(node.grouping());
        return listed(line, "Group Key", Lists.map(keys, names::textOf));
    }

    @Override
    public PlanLine window(Plan.Window node) {
        names.define(node.window());
        return over("WindowAgg", describe(node.input()));
    }

    @Override
    public PlanLine sort(Plan.Sort node) {
        PlanLine line = over(node.presorted() > 0 ? "Incremental Sort" : "Sort", describe(node.input()));
        listed(line, "Sort Key", Lists.map(node.keys(), names::textOf));
        return listed(
                line,
                "Presorted Key",
                Lists.map(node.keys().subList(0, node.presorted()), key -> names.textOf(key.value())));
    }

    @Override
    public PlanLine distinct(Plan.Distinct node) {
        return listed(over("Unique", describe(node.input())), "Group Key", Lists.map(node.keys(), names::textOf));
    }

    @Override
    public PlanLine limit(Plan.Limit node) {
        return overInputs("Limit", node);
    }

    @Override
    public PlanLine append(Plan.Append node) {
        return overInputs("Append", node);
    }

    @Override
    public PlanLine compare(Plan.Compare node) {
        String command = (node.intersect() ? "Intersect" : "Except") + (node.all() ? " All" : "");
        return overInputs("HashSetOp", node).fact("Command", command, " " + command);
    }

    @Override
    public PlanLine with(Plan.With node) {
        PlanLine query = describe(node.query());
        query.role = "CTE " + node.name();
        PlanLine body = unmeasured(node.body());
        body.children.add(0, query);
        return body;
    }

    @Override
    public PlanLine recursion(Plan.Recursion node) {
        return overInputs("Recursive Union", node);
    }

    @Override
    public PlanLine lock(Plan.Lock node) {
        return overInputs("LockRows", node);
    }

    @Override
    public PlanLine modify(Plan.Modify node) {
        Modification statement = node.statement();
        String operation = statement.command().name().charAt(0)
                + statement.command().name().substring(1).toLowerCase(Locale.ROOT);
        PlanLine line = overInputs("ModifyTable", node).fact("Operation", operation, "");
        line.heading = operation;
        on(line, statement.table().relation(), statement.table());
        if (statement.images() != null) {
            names.nameColumns(
                    statement.images().result(),
                    session.catalog().relation(statement.table().relation()).name());
        }
        if (statement.onConflict() != null) {
            line.details.put(
                    "Conflict Resolution",
                    statement.onConflict().action().command().name());
        }
        return line;
    }

    private PlanLine overInputs(String nodeType, Plan node) {
        return over(nodeType, node.inputs().stream().map(this::describe).toArray(PlanLine[]::new));
    }

    private static PlanLine over(String nodeType, PlanLine... children) {
        PlanLine line = new PlanLine(nodeType);
        Collections.addAll(line.children, children);
        return line;
    }

    private static List<Expr> equalities(List<Expr> left, List<Expr> right) {
        return IntStream.range(0, left.size())
                .<Expr>mapToObj(i ->
                        new Expr.Comparison(ComparisonOperator.EQUAL, left.get(i), right.get(i), Collation.DEFAULT))
                .toList();
    }

    private PlanLine detail(PlanLine line, String name, List<Expr> conditions) {
        if (!conditions.isEmpty()) {
            line.details.put(name, names.textOf(Conditions.all(conditions)));
        }
        return line;
    }

    private static PlanLine listed(PlanLine line, String name, List<String> values) {
        if (!values.isEmpty()) {
            line.details.put(name, values);
        }
        return line;
    }
}
