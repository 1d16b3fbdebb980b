package io.ingotdb.executor.expression;

import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ExprVisitor;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.Layout;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles each kind of expression. All decisions by type or by name are made here, and none for each row. */
public final class ExpressionCompiler implements ExprVisitor<Evaluator> {
    /** What differs between a query's expressions and those stored with a table. */
    public interface Surroundings {
        Evaluator variable(Var variable);

        Evaluator subquery(Expr.Subquery subquery);
    }

    final ExecutionContext session;
    final Layout layout;

    private final Surroundings surroundings;

    /** The slots of the placeholders that are in scope. */
    private int[] placeholders = {};

    public ExpressionCompiler(ExecutionContext session, Layout layout, Surroundings surroundings) {
        this.session = session;
        this.layout = layout;
        this.surroundings = surroundings;
    }

    private record Argument(int index) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            return frame.parameters[index];
        }
    }

    public Evaluator compile(Expr expression) {
        return expression.accept(this);
    }

    public @Nullable Evaluator compileOptional(@Nullable Expr expression) {
        return expression == null ? null : compile(expression);
    }

    public Evaluator[] compileAll(List<? extends Expr> expressions) {
        Evaluator[] compiled = new Evaluator[expressions.size()];
        for (int i = 0; i < compiled.length; i++) {
            compiled[i] = compile(expressions.get(i));
        }
        return compiled;
    }

    /** Compiles an expression whose placeholders are in the given slots. */
    public Evaluator compileWith(Expr expression, int... slots) {
        int[] outer = placeholders;
        placeholders = slots;
        Evaluator compiled = compile(expression);
        placeholders = outer;
        return compiled;
    }

    /** A call whose result may be a set. A row that it gives has the fields, if they are known. */
    public FunctionCall compileCall(Expr.Call call, @Nullable List<Field> fields) {
        return FunctionCall.of(this, call, fields);
    }

    @Override
    public Evaluator variable(Var node) {
        return surroundings.variable(node);
    }

    @Override
    public Evaluator constant(Expr.Constant node) {
        return new Evaluator.Fixed(node.value());
    }

    @Override
    public Evaluator parameter(Expr.Parameter node) {
        return new Argument(node.index());
    }

    @Override
    public Evaluator placeholder(Expr.Placeholder node) {
        return new Evaluator.Slot(placeholders[node.index()]);
    }

    @Override
    public Evaluator call(Expr.Call node) {
        if (node.callee().returnsSet()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "set-valued function called in context that cannot accept a set");
        }
        return compileCall(node, null).scalar();
    }

    @Override
    public Evaluator cast(Expr.Cast node) {
        return Casting.compile(this, node);
    }

    @Override
    public Evaluator comparison(Expr.Comparison node) {
        return Comparisons.compile(this, node);
    }

    @Override
    public Evaluator logical(Expr.Logical node) {
        return new Logic.Junction(node.isAnd(), compileAll(node.operands()));
    }

    @Override
    public Evaluator not(Expr.Not node) {
        Evaluator operand = compile(node.operand());
        return frame -> operand.evaluate(frame) instanceof Boolean truth ? !truth : null;
    }

    @Override
    public Evaluator is(Expr.Is node) {
        return Logic.test(node, compile(node.operand()));
    }

    @Override
    public Evaluator pairwise(Expr.Pairwise node) {
        return PairwiseTest.compile(this, node);
    }

    @Override
    public Evaluator conditional(Expr.Case node) {
        Evaluator subject = compileOptional(node.subject());
        int slot = layout.newSlot();
        Evaluator[] conditions = node.conditions().stream()
                .map(condition -> subject == null ? compile(condition) : compileWith(condition, slot))
                .toArray(Evaluator[]::new);
        Evaluator[] results = compileAll(node.results());
        Evaluator otherwise = compile(node.otherwise());
        return frame -> {
            if (subject != null) {
                frame.slots[slot] = subject.evaluate(frame);
            }
            for (int i = 0; i < conditions.length; i++) {
                if (conditions[i].holds(frame)) {
                    return results[i].evaluate(frame);
                }
            }
            return otherwise.evaluate(frame);
        };
    }

    @Override
    public Evaluator choice(Expr.Choice node) {
        Evaluator[] operands = compileAll(node.operands());
        if (node.kind() == Expr.ChoiceKind.COALESCE) {
            return frame -> {
                Object value = null;
                for (int i = 0; i < operands.length && value == null; i++) {
                    value = operands[i].evaluate(frame);
                }
                return value;
            };
        }
        Comparator<Object> ascending = session.catalog().order(node.type(), Collations.of(node));
        Comparator<Object> order = node.kind() == Expr.ChoiceKind.GREATEST ? ascending : ascending.reversed();
        return frame -> {
            Object best = null;
            for (Evaluator operand : operands) {
                Object value = operand.evaluate(frame);
                best = value != null && (best == null || order.compare(value, best) > 0) ? value : best;
            }
            return best;
        };
    }

    @Override
    public Evaluator array(Expr.ArrayOf node) {
        Evaluator[] elements = compileAll(node.elements());
        return node.nested()
                ? frame -> ArrayParts.stack(Evaluator.evaluateAll(elements, frame))
                : frame -> ArrayValue.of(Evaluator.evaluateAll(elements, frame));
    }

    @Override
    public Evaluator row(Expr.RowOf node) {
        Evaluator[] values = compileAll(node.values());
        // A composite type may have gained fields since a view made this row, and they are then NULL.
        return frame -> new RowValue(node.type(), node.fields(), Evaluator.evaluateAll(values, frame));
    }

    @Override
    public Evaluator field(Expr.FieldOf node) {
        Evaluator operand = compile(node.row());
        int position = node.position();
        if (!node.row().type().equals(Types.RECORD)) {
            return frame -> operand.evaluate(frame) instanceof RowValue row ? row.get(position) : null;
        }
        return frame -> {
            if (!(operand.evaluate(frame) instanceof RowValue row)) {
                return null;
            } else if (position >= row.fields().size()
                    || !row.fields()
                            .get(position)
                            .type()
                            .base()
                            .equals(node.type().base())) {
                throw new SqlException(SqlState.DATATYPE_MISMATCH, "attribute %s has wrong type", position + 1)
                        .detail("The query expects %s.", node.type().sqlName());
            }
            return row.get(position);
        };
    }

    @Override
    public Evaluator subscript(Expr.Subscript node) {
        return Subscripting.compile(this, node);
    }

    @Override
    public Evaluator collate(Expr.Collate node) {
        return compile(node.operand());
    }

    @Override
    public Evaluator subquery(Expr.Subquery node) {
        return surroundings.subquery(node);
    }
}
