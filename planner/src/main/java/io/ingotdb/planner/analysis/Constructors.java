package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.CommonTypes;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Analyses the expressions that make one value of several: arrays, rows, CASE and COALESCE. */
final class Constructors {
    private final Scope scope;
    private final Analysis analysis;

    Constructors(Scope scope) {
        this.scope = scope;
        this.analysis = scope.analysis;
    }

    /** An anonymous row. */
    static Expr.RowOf record(List<String> names, List<Expr> values) {
        List<Field> fields = new ArrayList<>(values.size());
        for (int i = 0; i < values.size(); i++) {
            fields.add(new Field(
                    i < names.size() ? names.get(i) : "f" + (i + 1),
                    values.get(i).type(),
                    values.get(i).modifier(),
                    false));
        }
        return new Expr.RowOf(values, fields, Types.RECORD);
    }

    Expr.RowOf row(Expression.Row node) {
        return record(List.of(), new SelectList(scope).expand(node.fields()));
    }

    /** With a target, as under a cast, each element is cast on its own and they need no common type. */
    Expr array(Expression.ArrayConstructor node, @Nullable ModifiedType target) {
        List<Expr> elements = Lists.map(
                node.elements(),
                element -> element instanceof Expression.ArrayConstructor inner
                        ? array(inner, target)
                        : scope.analyze(element));
        if (target != null) {
            boolean nested = hasArrays(elements);
            ModifiedType each = nested
                    ? target
                    : new ModifiedType(
                            ((ArrayType) target.type()).element(), ArrayType.elementModifier(target.modifier()));
            return new Expr.ArrayOf(
                    Lists.map(elements, element -> analysis.coercions.explicit(element, each, Expr.CastForm.EXPLICIT)),
                    nested,
                    target.type(),
                    ArrayType.elementModifier(target.modifier()));
        }
        return arrayOf(elements);
    }

    Expr arrayOf(List<Expr> elements) {
        if (elements.isEmpty()) {
            throw new SqlException(SqlState.INDETERMINATE_DATATYPE, "cannot determine type of empty array")
                    .hint("Explicitly cast to the desired type, for example ARRAY[]::integer[].");
        }
        List<Expr> unified = analysis.commonTypes.unify(elements, "ARRAY");
        boolean nested = hasArrays(elements);
        SqlType common = unified.get(0).type();
        return new Expr.ArrayOf(
                unified, nested, nested ? common : analysis.types.arrayOf(common), CommonTypes.modifier(unified));
    }

    /** A map is an array of its entries. */
    Expr map(List<Expr> keys, List<Expr> values) {
        if (keys.isEmpty()) {
            throw new SqlException(SqlState.INDETERMINATE_DATATYPE, "cannot determine type of empty map");
        }
        List<Expr> unifiedKeys = analysis.commonTypes.unify(keys, "MAP");
        List<Expr> unifiedValues = analysis.commonTypes.unify(values, "MAP");
        MapType type =
                new MapType(unifiedKeys.get(0).type(), unifiedValues.get(0).type());
        List<Expr> entries = IntStream.range(0, keys.size())
                .<Expr>mapToObj(i -> new Expr.RowOf(
                        List.of(unifiedKeys.get(i), unifiedValues.get(i)),
                        type.entry().fields(),
                        type.entry()))
                .toList();
        return new Expr.ArrayOf(entries, false, type, SqlType.NO_MODIFIER);
    }

    private static boolean hasArrays(List<Expr> elements) {
        return elements.stream()
                .anyMatch(element -> element.type() instanceof ArrayType array
                        && array.equals(array.element().array()));
    }

    Expr choice(Expr.ChoiceKind kind, List<Expr> operands) {
        List<Expr> unified = analysis.commonTypes.unify(operands, kind.name());
        if (kind == Expr.ChoiceKind.COALESCE) {
            checkNoSets(unified, "COALESCE");
        } else if (!unified.get(0).type().hasOrder()) {
            throw new SqlException(
                    SqlState.UNDEFINED_FUNCTION,
                    "could not identify a comparison function for type %s",
                    analysis.types.describe(unified.get(0).type()));
        }
        return new Expr.Choice(kind, unified, CommonTypes.modifier(unified));
    }

    Expr conditional(Expression.Case node) {
        Expression operand = node.operand();
        Expr subject = operand == null ? null : analysis.coercions.typed(scope.analyze(operand));
        List<Expr> conditions = new ArrayList<>();
        List<Expr> results = new ArrayList<>();
        for (Expression.When arm : node.arms()) {
            Expr condition = scope.analyze(arm.condition());
            Expr test = subject == null
                    ? condition
                    : Predicates.collatedAs(
                            analysis.operators.apply(
                                    QualifiedName.of("=", arm.position()),
                                    Predicates.placeholder(0, subject),
                                    condition),
                            subject,
                            condition);
            checkNoSets(List.of(test), "CASE");
            conditions.add(Scope.at(
                    arm.condition().position(), () -> analysis.coercions.required(test, Types.BOOL, "CASE/WHEN")));
            results.add(scope.analyze(arm.result()));
        }
        // ELSE has the first say in the choice of type.
        Expression otherwise = node.otherwise();
        results.add(0, otherwise == null ? Expr.Constant.of(Types.UNKNOWN, null) : scope.analyze(otherwise));
        SqlType type = analysis.commonTypes.choose(Lists.map(results, Expr::type), "CASE");
        List<Expr> unified = new ArrayList<>();
        for (Expr result : results) {
            unified.add(analysis.commonTypes.convert(result, type, unified.isEmpty() ? "CASE/ELSE" : "CASE/WHEN"));
        }
        checkNoSets(unified, "CASE");
        return new Expr.Case(
                subject, conditions, unified.subList(1, unified.size()), unified.get(0), CommonTypes.modifier(unified));
    }

    private static void checkNoSets(List<Expr> operands, String construct) {
        if (operands.stream().anyMatch(Trees::returnsSet)) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED, "set-returning functions are not allowed in %s", construct)
                    .hint("You might be able to move the set-returning function into a LATERAL FROM item.");
        }
    }
}
