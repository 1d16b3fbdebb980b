package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * <b>Constant folding.</b> An immutable function of constants has one value, which is computed once. Nothing is computed that the
 * statement would skip. <b>Factoring.</b> AND distributes over OR in three-valued logic too.
 */
public final class Simplifier implements Rewriter {
    private final Function<Expr, @Nullable Object> evaluator;
    /** The evaluator is given expressions that have no variables. */
    public Simplifier(Function<Expr, @Nullable Object> evaluator) {
        this.evaluator = evaluator;
    }

    @Override
    public Expr apply(Expr expression) {
        if (expression instanceof Var
                || expression instanceof Expr.Constant
                || expression instanceof Expr.Parameter
                || expression instanceof Expr.Placeholder) {
            return expression;
        } else if (expression instanceof Expr.Logical logical) {
            return logical(logical);
        } else if (expression instanceof Expr.Case conditional) {
            return conditional(conditional);
        } else if (expression instanceof Expr.Choice choice && choice.kind() == Expr.ChoiceKind.COALESCE) {
            return coalesce(choice);
        } else if (expression instanceof Expr.Subquery subquery) {
            // Its body is simplified when it is optimised.
            return new Expr.Subquery(
                    subquery.kind(),
                    subquery.body(),
                    applyOptional(subquery.result()),
                    subquery.type(),
                    subquery.modifier());
        }
        Expr simple = expression.map(this);
        if (simple instanceof Expr.Not not && not.operand() instanceof Expr.Not twice) {
            return twice.operand();
        }
        return isFoldable(simple)
                ? new Expr.Constant(simple.type(), simple.modifier(), evaluator.apply(simple))
                : simple;
    }

    private static boolean isFoldable(Expr node) {
        if (node.ownVolatility() != Volatility.IMMUTABLE
                || node instanceof Expr.Collate
                || (node instanceof Expr.Cast && hasDomain(node.type()))
                || (node instanceof Expr.Call call && call.callee().returnsSet())) {
            return false;
        }
        return Trees.children(node).stream().allMatch(Expr.Constant.class::isInstance);
    }

    /** A domain's constraints are checked when a value is made, which a statement that meets no row never does. */
    private static boolean hasDomain(SqlType type) {
        return type instanceof DomainType || (type instanceof ArrayType array && hasDomain(array.element()));
    }

    private Expr logical(Expr.Logical logical) {
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : logical.operands()) {
            Expr simple = apply(operand);
            if (Conditions.isConstant(simple, !logical.isAnd())) {
                return simple;
            } else if (simple instanceof Expr.Logical nested && nested.isAnd() == logical.isAnd()) {
                operands.addAll(nested.operands());
            } else if (!Conditions.isConstant(simple, logical.isAnd())) {
                operands.add(simple);
            }
        }
        if (operands.size() < 2) {
            return operands.isEmpty() ? Expr.Constant.of(logical.isAnd()) : operands.get(0);
        }
        return logical.isAnd() ? new Expr.Logical(true, operands) : factored(operands);
    }

    /** {@code (a AND b) OR (a AND c)} is {@code a AND (b OR c)}, and then {@code a} can serve a join or an index. */
    private static Expr factored(List<Expr> alternatives) {
        List<List<Expr>> parts = Lists.map(alternatives, Conditions::conjuncts);
        List<Expr> common = parts.get(0).stream()
                .filter(part -> parts.stream().allMatch(other -> other.contains(part)) && !Trees.isVolatile(part))
                .toList();
        if (common.isEmpty()) {
            return new Expr.Logical(false, alternatives);
        }
        parts.forEach(part -> part.removeAll(common));
        return Conditions.all(Lists.concat(
                common, List.of(new Expr.Logical(false, Lists.map(parts, Conditions::all)))));
    }

    private Expr conditional(Expr.Case conditional) {
        Expr subject = applyOptional(conditional.subject());
        List<Expr> conditions = new ArrayList<>();
        List<Expr> results = new ArrayList<>();
        Expr otherwise = conditional.otherwise();
        for (int i = 0; i < conditional.conditions().size(); i++) {
            Expr written = conditional.conditions().get(i);
            Expr condition = apply(subject instanceof Expr.Constant ? withSubject(written, subject) : written);
            if (Conditions.isConstant(condition, true)) {
                otherwise = conditional.results().get(i);
                break;
            } else if (!(condition instanceof Expr.Constant)) {
                conditions.add(condition);
                results.add(apply(conditional.results().get(i)));
            }
        }
        return conditions.isEmpty()
                ? apply(otherwise)
                : new Expr.Case(subject, conditions, results, apply(otherwise), conditional.modifier());
    }

    /** The subject is the first operand of the test, perhaps under casts. */
    private static Expr withSubject(Expr test, Expr subject) {
        Iterator<Boolean> first = Stream.iterate(true, was -> false).iterator();
        if (test instanceof Expr.Placeholder) {
            return subject;
        }
        return test.map(operand -> first.next() ? withSubject(operand, subject) : operand);
    }

    private Expr coalesce(Expr.Choice choice) {
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : choice.operands()) {
            Expr simple = apply(operand);
            if (!(simple instanceof Expr.Constant constant) || constant.value() != null) {
                operands.add(simple);
                if (simple instanceof Expr.Constant) {
                    break;
                }
            }
        }
        if (operands.isEmpty()) {
            return Expr.Constant.of(choice.type(), null);
        }
        return operands.size() == 1 ? operands.get(0) : new Expr.Choice(choice.kind(), operands, choice.modifier());
    }
}
