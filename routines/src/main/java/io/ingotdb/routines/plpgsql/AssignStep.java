package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.parser.tree.Selector;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An assignment to an element, a slice or a nested field, which makes a new value for the whole variable or field unless {@link OwnedArrays} can do without. */
final class AssignStep implements Action {
    /** @param subscripts those of an element of an array variable, which may be changed in place; none for any other part */
    private record Compiled(
            Catalog catalog,
            VariableParameters parameters,
            VariableExpression whole,
            SqlType wholeType,
            ModifiedType part,
            List<VariableExpression> subscripts) {}

    private final Step.Assign step;
    private final Namespace names;
    private final Destination destination;
    private final List<String> base;
    private final List<Selector> selectors = new ArrayList<>();
    private final Formula value;
    private final int valueSlot;
    private @Nullable Compiled compiled;

    private AssignStep(
            Step.Assign step, Namespace names, Destination destination, List<String> deeperFields, int valueSlot) {
        this.step = step;
        this.names = names;
        this.destination = destination;
        this.valueSlot = valueSlot;
        List<String> parts = step.target().parts();
        base = parts.subList(0, parts.size() - deeperFields.size());
        deeperFields.forEach(field -> selectors.add(new Selector.Field(field)));
        selectors.addAll(step.selectors());
        value = new Formula(
                step.value(), names, RunningSql.assignment(step.value().text()));
    }

    static Action of(Step.Assign step, Namespace names, Body body) {
        Namespace.Reference reference = names.require(step.target());
        List<String> fields = reference.fields();
        Destination destination = Destination.of(
                reference.variable(),
                fields.isEmpty() ? null : fields.get(0),
                step.target().position());
        if (fields.size() > 1 || !step.selectors().isEmpty()) {
            return new AssignStep(
                    step,
                    names,
                    destination,
                    fields.subList(Math.min(1, fields.size()), fields.size()),
                    body.newSlot());
        }
        Formula value = formulaOf(step, names);
        boolean isArray = reference.variable().type() instanceof ArrayType;
        return frame -> {
            if (!isArray || !value.appendTo(destination.variable(), frame)) {
                Formula.Typed result = value.evaluate(frame);
                destination.assign(frame, result.value(), result.type());
            }
            return null;
        };
    }

    @Override
    public @Nullable Jump run(Activation frame) {
        Compiled current = compiled;
        if (current == null
                || current.catalog() != frame.session.catalog()
                || !current.parameters().fit(frame)) {
            current = RunningSql.statement(step.value().text()).run(frame, () -> compile(frame));
            compiled = current;
        }
        Formula.Typed result = value.evaluate(frame);
        frame.values[valueSlot] = frame.casts.convert(
                result.value(),
                result.type(),
                current.part().type(),
                current.part().modifier());
        @Nullable Object[] subscripts = new Object[current.subscripts().size()];
        for (int i = 0; i < subscripts.length; i++) {
            subscripts[i] = current.subscripts().get(i).evaluate(frame);
        }
        if (subscripts.length == 0
                || !frame.arrays.replace(destination.variable().slot(), subscripts, frame.values[valueSlot])) {
            destination.assign(frame, current.whole().evaluate(frame), current.wholeType());
        }
        return null;
    }

    private Compiled compile(Activation frame) {
        VariableParameters parameters = new VariableParameters(names, frame);
        List<ModifiedType> parts = new ArrayList<>();
        Expr whole = new Analyzer(frame.session, parameters)
                .assignment(base.get(base.size() - 1), requireNonNull(parameters.named(base)), selectors, part -> {
                    parts.add(part);
                    return new Expr.Parameter(valueSlot, part.type(), part.modifier());
                });
        return new Compiled(
                frame.session.catalog(),
                parameters,
                new VariableExpression(whole, frame.session),
                whole.type(),
                parts.get(0),
                Lists.map(elementSubscripts(whole), subscript -> new VariableExpression(subscript, frame.session)));
    }

    /** They must not be volatile, because they are computed again if the array cannot be changed in place. */
    private static List<Expr> elementSubscripts(Expr whole) {
        if (whole instanceof Expr.Subscript element
                && !element.slice()
                && element.container() instanceof Expr.Parameter array
                && array.type() instanceof ArrayType
                && element.replacement() instanceof Expr.Parameter
                && !Trees.isVolatile(whole)) {
            return Lists.map(element.subscripts(), bounds -> requireNonNull(bounds.upper()));
        }
        return List.of();
    }

    private static Formula formulaOf(Step.Assign step, Namespace names) {
        return new Formula(
                step.value(), names, RunningSql.assignment(step.value().text()));
    }
}
