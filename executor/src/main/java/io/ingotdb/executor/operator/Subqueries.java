package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.executor.expression.ArrayParts;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Memo;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles a subquery in an expression. Its result is kept for as long as the outer values that it uses stay the same. */
final class Subqueries {
    private final PlanCompiler compiler;
    private final Expr.Subquery node;
    private final Plan body;
    private final List<Expr> results;
    private final BitSet needed;

    Subqueries(PlanCompiler compiler, Expr.Subquery node) {
        this.compiler = compiler;
        this.node = node;
        body = (Plan) node.body();
        results = node.result() == null ? List.of() : List.of(node.result());
        needed = PlanCompiler.plus(new BitSet(), results);
    }

    Evaluator compile() {
        RowSource source = compiler.compile(body, needed);
        if (node.kind() == Expr.SubqueryKind.ANY || node.kind() == Expr.SubqueryKind.ALL) {
            return quantified(source, results.get(0), node.kind() == Expr.SubqueryKind.ALL);
        }
        Evaluator direct = switch (node.kind()) {
            case EXISTS -> frame -> source.open(frame).next();
            case SCALAR -> scalar(source);
            default -> array(source);
        };
        BitSet inputs = Trees.freeVariables(node);
        if (!inputs.isEmpty() && Trees.isVolatile(node)) {
            return direct;
        }
        Memo memo = new Memo(compiler.layout, inputs);
        return frame -> memo.get(frame, direct);
    }

    private Evaluator scalar(RowSource source) {
        Evaluator result = compiler.expressions.compile(results.get(0));
        return frame -> {
            Rows rows = source.open(frame);
            if (!rows.next()) {
                return null;
            }
            Object value = result.evaluate(frame);
            if (rows.next()) {
                throw new SqlException(
                        SqlState.CARDINALITY_VIOLATION,
                        "more than one row returned by a subquery used as an expression");
            }
            return value;
        };
    }

    private Evaluator array(RowSource source) {
        Evaluator result = compiler.expressions.compile(results.get(0));
        boolean nested = results.get(0).type().equals(node.type());
        return frame -> {
            List<@Nullable Object> values = new ArrayList<>();
            for (Rows rows = source.open(frame); rows.next(); ) {
                values.add(result.evaluate(frame));
            }
            if (nested && values.contains(null)) {
                throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "cannot accumulate null arrays");
            }
            return nested ? ArrayParts.stack(values.toArray()) : ArrayValue.of(values);
        };
    }

    private Evaluator quantified(RowSource source, Expr condition, boolean all) {
        BitSet own = body.defined();
        boolean independent = Trees.freeVariables(body).isEmpty();
        List<Expr.Comparison> pairs = independent ? Membership.pairsOf(condition, all, own) : List.of();
        if (!pairs.isEmpty()) {
            return new Membership(compiler, body, source, pairs, all);
        }
        Evaluator test = compiler.expressions.compile(condition);
        RowSource candidates = independent ? remembered(source) : source;
        return frame -> {
            boolean unknown = false;
            for (Rows rows = candidates.open(frame); rows.next(); ) {
                Object result = test.evaluate(frame);
                if (result == null) {
                    unknown = true;
                } else if ((Boolean) result != all) {
                    return result;
                }
            }
            return unknown ? null : all;
        };
    }

    private RowSource remembered(RowSource source) {
        int[] columns = PlanCompiler.kept(body, needed);
        Memo memo = compiler.memo(body, List.of());
        Evaluator fill = frame -> {
            Spool spool = Spool.of(source, columns);
            spool.fill(frame);
            return spool;
        };
        return frame -> memo.get(frame, Spool.class, fill).read(frame, columns);
    }
}
