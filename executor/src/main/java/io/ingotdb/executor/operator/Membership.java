package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.KeyShape;
import io.ingotdb.executor.frame.Memo;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.RowTable;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * IN and NOT IN of a value or a row, over a subquery that is hashed once. Without NULLs on either side, the hash table decides.
 * Otherwise the result is unknown if some member differs from the operand in no column where both have a value.
 */
final class Membership implements Evaluator {
    /** Each different row of the subquery, and again those of them that have a NULL. */
    private record Members(RowTable all, List<@Nullable Object[]> incomplete) {}

    private final RowSource source;
    private final Evaluator[] operand;
    private final Evaluator[] member;
    private final KeyShape shape;
    private final List<SqlType> types;
    private final Memo memo;
    private final boolean negated;
    private final Evaluator collector = this::collect;

    Membership(PlanCompiler compiler, Plan body, RowSource source, List<Expr.Comparison> pairs, boolean negated) {
        this.source = source;
        this.negated = negated;
        List<Expr> columns = Lists.map(pairs, Expr.Comparison::right);
        operand = compiler.expressions.compileAll(Lists.map(pairs, Expr.Comparison::left));
        member = compiler.expressions.compileAll(columns);
        shape = new KeyShape(columns);
        types = Lists.map(columns, Expr::type);
        memo = compiler.memo(body, List.of());
    }

    /** The comparison of each column, if the test of ANY is that all are equal or that of ALL that they are not; else none. */
    static List<Expr.Comparison> pairsOf(Expr test, boolean all, BitSet ofSubquery) {
        List<Expr> parts =
                test instanceof Expr.Logical logical && logical.isAnd() != all ? logical.operands() : List.of(test);
        List<Expr.Comparison> pairs = new ArrayList<>();
        for (Expr part : parts) {
            if (!(part instanceof Expr.Comparison comparison)
                    || comparison.operator() != (all ? ComparisonOperator.NOT_EQUAL : ComparisonOperator.EQUAL)
                    || !comparison.collation().deterministic()
                    || Conditions.uses(comparison.left(), ofSubquery)
                    || !Trees.freeVariables(comparison.right()).stream().allMatch(ofSubquery::get)) {
                return List.of();
            }
            pairs.add(comparison);
        }
        return pairs;
    }

    @Override
    public @Nullable Object evaluate(Frame frame) {
        Members members = memo.get(frame, Members.class, collector);
        if (members.all.size() == 0) {
            return negated;
        }
        @Nullable Object[] values = new Object[operand.length];
        boolean isComplete = Evaluator.evaluateAll(operand, frame, values);
        if (isComplete && members.all.find(values) != RowTable.NONE) {
            return !negated;
        }
        int doubtful = isComplete ? members.incomplete.size() : members.all.size();
        for (int i = 0; i < doubtful; i++) {
            frame.tick();
            if (mayEqual(values, isComplete ? members.incomplete.get(i) : members.all.row(i))) {
                return null;
            }
        }
        return negated;
    }

    private boolean mayEqual(@Nullable Object[] values, @Nullable Object[] row) {
        for (int i = 0; i < values.length; i++) {
            Object left = values[i];
            Object right = row[i];
            if (left != null && right != null && !types.get(i).equal(left, right)) {
                return false;
            }
        }
        return true;
    }

    private Members collect(Frame frame) {
        Members members = new Members(new RowTable(shape), new ArrayList<>());
        for (Rows rows = source.open(frame); rows.next(); ) {
            @Nullable Object[] row = new Object[member.length];
            boolean isComplete = Evaluator.evaluateAll(member, frame, row);
            if (members.all.addIfAbsent(row) && !isComplete) {
                members.incomplete.add(row);
            }
        }
        return members;
    }
}
