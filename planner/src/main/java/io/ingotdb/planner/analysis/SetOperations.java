package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Analyses UNION, INTERSECT and EXCEPT. */
final class SetOperations {
    /** Lets a recursive WITH query learn its columns from the left side, before the right side refers to it. */
    interface Recursion {
        Recursion NONE = new Recursion() {};

        default Select afterLeft(Select left, Scope scope) {
            return left;
        }

        default Select afterRight(Select right, Scope scope) {
            return right;
        }
    }

    private final Scope scope;

    SetOperations(Scope scope) {
        this.scope = scope;
    }

    /** Adds the names of the result's columns to the list. */
    Source.SetOperation analyze(Query.SetOperation node, Recursion recursion, List<String> names) {
        String construct = node.operator().name();
        boolean counts = node.operator() != Query.SetOperator.UNION && node.all();
        Select left = recursion.afterLeft(branch(node.left(), counts ? construct : null), scope);
        Select right = recursion.afterRight(
                branch(node.right(), counts || node.operator() == Query.SetOperator.EXCEPT ? construct : null), scope);
        if (left.columns().size() != right.columns().size()) {
            throw new SqlException(
                            SqlState.SYNTAX_ERROR, "each %s query must have the same number of columns", construct)
                    .at(node.right().body().position());
        }
        List<SqlType> types = new ArrayList<>();
        for (int i = 0; i < left.columns().size(); i++) {
            List<SqlType> pair = List.of(
                    left.columns().get(i).value().type(),
                    right.columns().get(i).value().type());
            types.add(
                    Scope.at(node.right().body().position(), () -> scope.analysis.commonTypes.choose(pair, construct)));
            names.add(left.columns().get(i).name());
        }
        Source.SetOperation.Branch first = convert(left, types, construct);
        Source.SetOperation.Branch second = convert(right, types, construct);
        List<Var> columns = IntStream.range(0, types.size())
                .mapToObj(i -> QueryAnalyzer.commonVariable(
                        scope, List.of(first.columns().get(i), second.columns().get(i))))
                .toList();
        if (node.operator() != Query.SetOperator.UNION || !node.all()) {
            columns.forEach(new Orderings(scope)::checkEquality);
        }
        return new Source.SetOperation(
                Source.SetOperation.Kind.valueOf(construct),
                node.all(),
                first,
                second,
                new Source.Binding(null, List.of(), columns, scope.rowVariable(names, columns)));
    }

    private Select branch(Query query, @Nullable String barsRecursion) {
        if (!query.locking().isEmpty()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "%s is not allowed with UNION/INTERSECT/EXCEPT",
                    RowLocks.describe(query.locking().get(0)));
        }
        return scope.barringRecursion(barsRecursion, () -> new QueryAnalyzer(scope.child()).analyzeUntyped(query));
    }

    private Source.SetOperation.Branch convert(Select query, List<SqlType> types, String construct) {
        List<Target> targets = new ArrayList<>(query.targets());
        List<Expr> columns = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            Target target = targets.get(i);
            if (target.value().type().equals(Types.UNKNOWN)) {
                targets.set(
                        i,
                        target.withValue(scope.analysis.commonTypes.convert(target.value(), types.get(i), construct)));
            }
            columns.add(scope.analysis.commonTypes.convert(targets.get(i).variable(), types.get(i), construct));
        }
        return new Source.SetOperation.Branch(query.withTargets(targets), columns);
    }
}
