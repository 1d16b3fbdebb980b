package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Collation;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Guesses how many rows a plan gives. Counts are exact, and the rest comes from keys, indexes and samples, so no ANALYZE is needed. */
public final class Estimator {
    /** Tables smaller than this are not sampled, and are planned for as if they may yet grow. */
    private static final double SMALL_TABLE = 1000;

    /** A join with a table this large is worth the time to know its small tables exactly. */
    private static final double LARGE_TABLE = 10_000;

    private static final int MOST_COUNTED = 256;
    private static final double FEWEST_ROWS = 10;
    private static final double UNKNOWN_ROWS = 100;
    private static final double UNKNOWN_DISTINCT = 200;
    private static final double UNKNOWN_SHARE = 1.0 / 3;

    private final Planning planning;
    private final IdentityHashMap<Plan, Double> known = new IdentityHashMap<>();
    private final Map<Expr, Double> distinct = new HashMap<>();
    private final Map<List<Expr>, Double> shares = new HashMap<>();
    private final Map<Access.Range, Double> counts = new HashMap<>();
    private @Nullable Boolean joinsLargeTable;

    public Estimator(Planning planning) {
        this.planning = planning;
    }

    public double rows(Plan plan) {
        Double rows = known.get(plan);
        if (rows == null) {
            rows = Math.max(1, estimate(plan));
            known.put(plan, rows);
        }
        return rows;
    }

    /** A measure of the work to run a plan once, in rows handled. */
    public double cost(Plan plan) {
        if (plan instanceof Plan.Join join && join.hashing() == null) {
            return cost(join.left()) + rows(join.left()) * cost(join.right());
        } else if (plan instanceof Plan.Scan scan && scan.access() != null) {
            int descents = scan.access() instanceof Access.Combination several
                    ? several.parts().size()
                    : 1;
            return (descents * Costs.INDEX_DESCENT + rows(plan) * Costs.INDEXED_ROW)
                    * Costs.randomAccess(tableRows(scan.relation()));
        }
        return plan.inputs().stream().mapToDouble(this::cost).sum() + rows(plan);
    }

    private double estimate(Plan plan) {
        if (plan instanceof Plan.Scan scan) {
            return scan.access() == null ? tableRows(scan.relation()) : rows(scan, scan.access());
        } else if (plan instanceof Plan.Filter filter) {
            List<Expr> conditions = new ArrayList<>(filter.conditions());
            if (filter.input() instanceof Plan.Scan scan && scan.access() != null) {
                conditions.removeAll(scan.access().conditions());
            }
            return rows(filter.input()) * selectivity(filter.input(), conditions);
        } else if (plan instanceof Plan.Generate generate) {
            return generate.source() instanceof Source.Values values
                    ? values.rows().size()
                    : UNKNOWN_ROWS;
        } else if (plan instanceof Plan.Join join) {
            return joined(join);
        } else if (plan instanceof Plan.Aggregate aggregate) {
            return aggregate.grouping().sets().size()
                    * groups(aggregate.input(), Lists.map(aggregate.grouping().keys(), Computed::value));
        } else if (plan instanceof Plan.Limit limit
                && limit.count() instanceof Expr.Constant constant
                && constant.value() instanceof Long count) {
            return Math.min((double) count, rows(limit.input()));
        } else if (plan instanceof Plan.With with) {
            return rows(with.body());
        }
        double input = plan.inputs().stream().mapToDouble(this::rows).sum();
        if (plan instanceof Plan.ExpandSets || plan instanceof Plan.Recursion) {
            return input * FEWEST_ROWS;
        }
        return plan instanceof Plan.Lookup ? input / UNKNOWN_DISTINCT : input;
    }

    private double joined(Plan.Join join) {
        double left = rows(join.left());
        List<Expr> conditions = new ArrayList<>(join.conditions());
        Plan.Hashing hashing = join.hashing();
        for (int i = 0; hashing != null && i < hashing.leftKeys().size(); i++) {
            conditions.add(new Expr.Comparison(
                    ComparisonOperator.EQUAL,
                    hashing.leftKeys().get(i),
                    hashing.rightKeys().get(i),
                    Collation.DEFAULT));
        }
        double matches = left * rows(join.right()) * joinSelectivity(conditions);
        return switch (join.kind()) {
            case INNER -> matches;
            case LEFT, FULL -> Math.max(left, matches);
            case SEMI -> Math.min(left, matches);
            case ANTI -> left / 2;
        };
    }

    private double groups(Plan input, List<Expr> keys) {
        return Math.min(
                rows(input), keys.stream().mapToDouble(this::distinctValues).reduce(1, (a, b) -> a * b));
    }

    /** How many rows of a table are found through indexes. */
    double rows(Plan.Scan scan, Access access) {
        double all = tableRows(scan.relation());
        if (access instanceof Access.Combination several) {
            DoubleStream parts = several.parts().stream().mapToDouble(part -> rows(scan, part));
            return several.isAnd() ? parts.reduce(all, (rows, part) -> rows * part / all) : Math.min(all, parts.sum());
        } else if (access instanceof Access.Range range
                && range.findsOneRow(planning.catalog().get(range.index(), Index.class))) {
            return 1;
        } else if (access instanceof Access.Search search
                && !Lists.all(search.conditions(), Expr.Comparison.class::isInstance)) {
            // Testing a sample of documents costs more than the search, and a search is mostly for something rare.
            return all / UNKNOWN_DISTINCT;
        }
        double counted = access instanceof Access.Range range ? counted(scan, range) : Double.NaN;
        if (counted < MOST_COUNTED) {
            return Math.max(1, counted);
        }
        double guessed = all * selectivity(scan, access.conditions());
        return counted > guessed ? counted : guessed;
    }

    /** The share of a large table that is in a stretch of an index; NaN if neither the index nor a sample can tell. */
    double share(Plan.Scan scan, Access.Range range) {
        double counted = counted(scan, range);
        return counted < MOST_COUNTED ? counted / tableRows(scan.relation()) : sampled(scan, range.conditions());
    }

    /** Counting a short stretch is quicker than taking a sample, and exact. NaN if it is not counted. */
    private double counted(Plan.Scan scan, Access.Range range) {
        if (range.conditions().isEmpty()
                || !isSampled(scan.relation())
                || !Lists.all(range.conditions(), condition -> isTestable(scan, condition))) {
            return Double.NaN;
        }
        return counts.computeIfAbsent(range, key -> planning.context().countEntries(key, MOST_COUNTED));
    }

    private double tableRows(int table) {
        if (planning.catalog().relation(table).kind() == Relation.Kind.SYSTEM) {
            return SMALL_TABLE / 2;
        }
        return Math.max(
                joinsLargeTable() ? 1 : FEWEST_ROWS, (double) planning.context().rowCount(table));
    }

    boolean isSampled(int table) {
        return tableRows(table) >= SMALL_TABLE
                || (joinsLargeTable() && planning.catalog().relation(table).kind() == Relation.Kind.TABLE);
    }

    boolean joinsSampledTable() {
        return Lists.any(planning.scanned(), table -> isSampled(table.relation()));
    }

    boolean joinsLargeTable() {
        if (joinsLargeTable == null) {
            joinsLargeTable = planning.scanned().size() > 1
                    && planning.scanned().stream()
                            .anyMatch(table -> planning.catalog()
                                                    .relation(table.relation())
                                                    .kind()
                                            == Relation.Kind.TABLE
                                    && planning.context().rowCount(table.relation()) >= LARGE_TABLE);
        }
        return joinsLargeTable;
    }

    private double selectivity(Plan input, List<Expr> conditions) {
        List<Expr> rest = new ArrayList<>(conditions);
        double sampled = 1;
        if (input instanceof Plan.Scan scan) {
            List<Expr> testable = rest.stream()
                    .filter(condition -> isTestable(scan, condition))
                    .toList();
            double share = sampled(scan, testable);
            if (share > 0) {
                rest.removeAll(testable);
                sampled = share;
            }
        }
        return sampled * joinSelectivity(rest);
    }

    /** The share of a large table that a sample shows to meet the conditions; NaN if it cannot tell. */
    private double sampled(Plan.Scan scan, List<Expr> conditions) {
        if (conditions.isEmpty()
                || scan.relation() != scan.table().relation()
                || !isSampled(scan.relation())
                || !conditions.stream().allMatch(condition -> isTestable(scan, condition))) {
            return Double.NaN;
        }
        List<Var> columns = scan.table().binding().columns();
        Rewriter toStored =
                Trees.replacing(node -> node instanceof Var column ? column.withId(columns.indexOf(column)) : null);
        return shares.computeIfAbsent(
                List.copyOf(conditions),
                key -> planning.context().fractionMatching(scan.relation(), toStored.apply(Conditions.all(key))));
    }

    private static boolean isTestable(Plan.Scan scan, Expr condition) {
        return !Trees.contains(
                condition,
                node -> node instanceof Expr.Parameter
                        || node instanceof Expr.Subquery
                        || node.ownVolatility() == Volatility.VOLATILE
                        || (node instanceof Expr.Call call && call.callee().oid() >= CatalogObject.FIRST_USER_OID)
                        || (node instanceof Var
                                && !scan.table().binding().columns().contains(node)));
    }

    /** Equalities between the same two tables are taken to be one key of several columns, not independent. */
    double joinSelectivity(List<Expr> conditions) {
        Map<Set<Source.Table>, Double> keys = new HashMap<>();
        double share = 1;
        for (Expr condition : conditions) {
            Source.Table left =
                    condition instanceof Expr.Comparison equality && equality.operator() == ComparisonOperator.EQUAL
                            ? planning.tableOf(uncast(equality.left()))
                            : null;
            Source.Table right =
                    condition instanceof Expr.Comparison equality ? planning.tableOf(uncast(equality.right())) : null;
            if (left == null || right == null || left.equals(right)) {
                share *= selectivity(condition);
            } else {
                double floor = 1 / Math.min(tableRows(left.relation()), tableRows(right.relation()));
                keys.merge(
                        Set.of(left, right),
                        selectivity(condition),
                        (a, b) -> Math.min(Math.min(a, b), Math.max(a * b, floor)));
            }
        }
        return keys.values().stream().reduce(share, (a, b) -> a * b);
    }

    private double selectivity(Expr condition) {
        if (condition instanceof Expr.Comparison comparison
                && !comparison.operator().needsOrder()) {
            double left = columnValues(comparison.left());
            double right = columnValues(comparison.right());
            double equal = 1 / (left + right > 0 ? Math.max(left, right) : UNKNOWN_DISTINCT);
            return comparison.operator() == ComparisonOperator.EQUAL ? equal : 1 - equal;
        } else if (condition instanceof Expr.Logical or
                && isOverSeveralTables(or)
                && or.operands().stream().allMatch(Expr.Logical.class::isInstance)) {
            // What it implies for each table has been counted there.
            return UNKNOWN_SHARE;
        } else if (condition instanceof Expr.Logical logical) {
            return logical.isAnd()
                    ? joinSelectivity(logical.operands())
                    : Math.min(
                            1,
                            logical.operands().stream()
                                    .mapToDouble(this::selectivity)
                                    .sum());
        } else if (PatternBounds.subject(planning, condition) != null) {
            return 1 / UNKNOWN_DISTINCT;
        } else if (condition instanceof Expr.Pairwise any && any.kind() == Expr.PairwiseKind.ANY) {
            double listed =
                    any.right() instanceof Expr.Constant constant && constant.value() instanceof ArrayValue array
                            ? array.size()
                            : FEWEST_ROWS;
            return Math.min(1, listed / distinctValues(any.left()));
        }
        return condition instanceof Expr.Not not ? 1 - selectivity(not.operand()) : UNKNOWN_SHARE;
    }

    private boolean isOverSeveralTables(Expr condition) {
        BitSet used = Trees.freeVariables(condition);
        return planning.scanned().stream()
                        .filter(table -> table.binding().columns().stream().anyMatch(column -> used.get(column.id())))
                        .count()
                > 1;
    }

    private double distinctValues(Expr value) {
        double values = columnValues(value);
        return values > 0 ? values : UNKNOWN_DISTINCT;
    }

    /** How many different values an expression has if it is a table's column, and otherwise 0. */
    private double columnValues(Expr value) {
        Expr column = uncast(value);
        Source.Table table = planning.tableOf(column);
        if (table == null) {
            return 0;
        }
        return distinct.computeIfAbsent(
                column,
                key -> columnValues(table.relation(), table.binding().columns().indexOf(column)));
    }

    private double columnValues(int table, int position) {
        if (Lists.any(
                planning.catalog().indexes(table),
                index -> index.isUnique() && index.keyColumns().equals(List.of(position)))) {
            return tableRows(table);
        }
        return isSampled(table)
                ? Math.max(1, planning.context().distinctValues(table, position))
                : Math.min(tableRows(table), UNKNOWN_DISTINCT);
    }

    private static Expr uncast(Expr value) {
        return value instanceof Expr.Cast cast ? uncast(cast.operand()) : value;
    }
}
