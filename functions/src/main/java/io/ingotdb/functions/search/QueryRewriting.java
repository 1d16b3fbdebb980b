package io.ingotdb.functions.search;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.search.QueryTree;
import io.ingotdb.types.search.TextQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code ts_rewrite}: puts one query in place of another wherever that occurs in a third. */
public record QueryRewriting(QueryTree target, @Nullable QueryTree substitute) {
    @Builtin("ts_rewrite(tsquery, tsquery, tsquery) -> tsquery")
    static TextQuery rewrite(TextQuery query, TextQuery target, TextQuery substitute) {
        if (query instanceof TextQuery.Empty || target instanceof TextQuery.Empty) {
            return query;
        }
        QueryTree result = of(target, substitute).apply(QueryTree.of(query).normalized());
        return result == null ? new TextQuery.Empty() : result.toQuery();
    }

    public static QueryRewriting of(TextQuery target, TextQuery substitute) {
        return new QueryRewriting(
                QueryTree.of(target).normalized(),
                substitute instanceof TextQuery.Empty ? null : QueryTree.of(substitute));
    }

    /** Null if nothing is left. A substitute is not searched again. */
    public @Nullable QueryTree apply(QueryTree tree) {
        if (tree.compareTo(target) == 0) {
            return substitute;
        }
        List<QueryTree> rest =
                tree.isCommutative() && tree.hasOperatorOf(target) ? withoutTarget(tree.operands()) : null;
        List<QueryTree> kept = rest == null ? tree.operands() : rest;
        List<QueryTree> operands = new ArrayList<>();
        QueryTree added = rest == null || substitute == null ? null : sorted(substitute);
        for (QueryTree operand : kept) {
            if (added != null && added.compareTo(operand) < 0) {
                operands.add(added);
                added = null;
            }
            Optional.ofNullable(apply(operand)).ifPresent(operands::add);
        }
        if (added != null) {
            operands.add(added);
        }
        if (operands.isEmpty()) {
            return tree.operands().isEmpty() ? tree : null;
        }
        return operands.size() == 1 && tree.node() instanceof TextQuery.Binary
                ? operands.get(0)
                : new QueryTree(tree.node(), operands);
    }

    /** Null unless all of the target's operands are among these. */
    private @Nullable List<QueryTree> withoutTarget(List<QueryTree> operands) {
        List<QueryTree> rest = new ArrayList<>();
        int matched = 0;
        for (QueryTree operand : operands) {
            if (matched < target.operands().size()
                    && operand.compareTo(target.operands().get(matched)) == 0) {
                matched++;
            } else {
                rest.add(operand);
            }
        }
        return matched == target.operands().size() ? rest : null;
    }

    private static QueryTree sorted(QueryTree tree) {
        Stream<QueryTree> operands = tree.operands().stream().map(QueryRewriting::sorted);
        return new QueryTree(tree.node(), (tree.isCommutative() ? operands.sorted() : operands).toList());
    }
}
