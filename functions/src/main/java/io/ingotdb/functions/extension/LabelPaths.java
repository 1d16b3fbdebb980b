package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.scalar.ArgumentOrder;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.extension.LabelPath;
import io.ingotdb.types.extension.LabelPathType;
import io.ingotdb.types.extension.LabelQuery;
import io.ingotdb.types.extension.LabelQueryType;
import io.ingotdb.types.hash.PortableHash;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions and operators of {@code ltree}. Positions count from 0. */
@PartOf("ltree")
final class LabelPaths {
    private LabelPaths() {}

    static Bundle bundle() {
        return new Bundle("ltree", "1.3", "data type for hierarchical tree-like structures")
                .type("ltree", "ltree_", LabelPathType::new)
                .type("lquery", "lquery_", LabelQueryType::ofLevels)
                .type("ltxtquery", "ltxtq_", LabelQueryType::ofWords);
    }

    @Builtin(value = "ltree_lt(ltree, ltree) -> bool", operator = "<")
    static boolean isBefore(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) < 0;
    }

    @Builtin(value = "ltree_le(ltree, ltree) -> bool", operator = "<=")
    static boolean isNotAfter(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) <= 0;
    }

    @Builtin(value = "ltree_gt(ltree, ltree) -> bool", operator = ">")
    static boolean isAfter(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) > 0;
    }

    @Builtin(value = "ltree_ge(ltree, ltree) -> bool", operator = ">=")
    static boolean isNotBefore(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) >= 0;
    }

    @Builtin(value = "ltree_ne(ltree, ltree) -> bool", operator = "<>")
    static boolean differs(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) != 0;
    }

    @Builtin(value = "ltree_eq(ltree, ltree) -> bool", operator = "=")
    static boolean isSame(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) == 0;
    }

    @Builtin("text2ltree(text) -> ltree")
    static LabelPath parse(String text) {
        return LabelPath.parse(text);
    }

    @Builtin("ltree2text(ltree) -> text")
    static String format(LabelPath path) {
        return path.toString();
    }

    @Builtin("nlevel(ltree) -> int4")
    static int depth(LabelPath path) {
        return path.depth();
    }

    @Builtin(value = "ltree_addltree(ltree, ltree) -> ltree", operator = "||")
    @Builtin(value = "ltree_addtext(ltree, text) -> ltree", operator = "||")
    @Builtin(value = "ltree_textadd(text, ltree) -> ltree", operator = "||")
    static LabelPath concatenate(Object left, Object right) {
        return new LabelPath(Stream.of(left, right)
                .flatMap(part -> (part instanceof LabelPath path ? path : parse((String) part)).labels().stream())
                .toList());
    }

    @Builtin("subltree(ltree, int4, int4) -> ltree")
    static LabelPath between(LabelPath path, long start, long end) {
        if (start < 0 || start >= path.depth() || start > end) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid positions");
        }
        return new LabelPath(path.labels().subList((int) start, (int) Math.min(end, path.depth())));
    }
    /** A negative offset or length counts from the end. */
    @Builtin("subpath(ltree, int4, int4) -> ltree")
    static LabelPath subpath(LabelPath path, long offset, long length) {
        long start = offset < 0 ? path.depth() + offset : offset;
        return between(path, start, length < 0 ? path.depth() + length : start + length);
    }

    @Builtin("subpath(ltree, int4) -> ltree")
    static LabelPath subpath(LabelPath path, long offset) {
        return subpath(path, offset, path.depth());
    }

    @Builtin("index(ltree, ltree, int4 = '0') -> int4")
    static int position(LabelPath path, LabelPath sought, int offset) {
        int start = offset < 0 ? Math.max(path.depth() + offset, 0) : Math.min(offset, path.depth());
        int found = sought.depth() == 0
                ? -1
                : Collections.indexOfSubList(path.labels().subList(start, path.depth()), sought.labels());
        return found < 0 ? -1 : start + found;
    }
    /** The deepest path that is above them all. */
    @Builtin("lca(ltree[]) -> ltree")
    static @Nullable LabelPath commonAncestorOfArray(ArrayValue array) {
        List<LabelPath> paths = elements(array, LabelPath.class);
        int depth = paths.stream()
                .mapToInt(path -> Math.min(path.depth() - 1, path.sharedDepth(paths.get(0))))
                .min()
                .orElse(-1);
        return depth < 0 ? null : between(paths.get(0), 0, depth);
    }

    @Builtin("lca(ltree, VARIADIC ltree[]) -> ltree")
    static @Nullable LabelPath commonAncestor(LabelPath first, ArrayValue others) {
        return others.hasNulls()
                ? null
                : commonAncestorOfArray(ArrayValue.of(Stream.concat(Stream.of(first), Arrays.stream(others.elements()))
                        .toList()));
    }

    private static <T> List<T> elements(Object valueOrArray, Class<T> kind) {
        if (!(valueOrArray instanceof ArrayValue array)) {
            return List.of(kind.cast(valueOrArray));
        }
        if (array.dimensions().length > 1) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "array must be one-dimensional");
        }
        if (array.hasNulls()) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "array must not contain nulls");
        }
        return Arrays.stream(array.elements()).map(kind::cast).toList();
    }

    private static @Nullable LabelPath first(Object paths, Predicate<LabelPath> test) {
        return elements(paths, LabelPath.class).stream()
                .filter(test)
                .findFirst()
                .orElse(null);
    }

    @Builtin(value = "_ltree_extract_isparent(ltree[], ltree) -> ltree", operator = "?@>")
    static @Nullable LabelPath firstAncestor(Object paths, LabelPath node) {
        return first(paths, path -> path.sharedDepth(node) == path.depth());
    }

    @Builtin(value = "_ltree_extract_risparent(ltree[], ltree) -> ltree", operator = "?<@")
    static @Nullable LabelPath firstDescendant(Object paths, LabelPath node) {
        return first(paths, path -> path.sharedDepth(node) == node.depth());
    }

    @Builtin(value = "_ltq_extract_regex(ltree[], lquery) -> ltree", operator = "?~")
    @Builtin(value = "_ltxtq_extract_exec(ltree[], ltxtquery) -> ltree", operator = "?@")
    static @Nullable LabelPath firstMatch(Object paths, Object queries) {
        return first(
                paths, path -> elements(queries, LabelQuery.class).stream().anyMatch(query -> query.matches(path)));
    }

    @Builtin(
            value = "ltree_isparent(ltree, ltree) -> bool",
            operator = {"@>", "^@>"})
    @Builtin(
            value = "_ltree_isparent(ltree[], ltree) -> bool",
            operator = {"@>", "^@>"})
    static boolean isAncestor(Object paths, LabelPath node) {
        return firstAncestor(paths, node) != null;
    }

    @Builtin(
            value = "ltree_risparent(ltree, ltree) -> bool",
            operator = {"<@", "^<@"})
    @Builtin(
            value = "_ltree_risparent(ltree[], ltree) -> bool",
            operator = {"<@", "^<@"})
    static boolean isDescendant(Object paths, LabelPath node) {
        return firstDescendant(paths, node) != null;
    }

    @Builtin(
            value = "_ltree_r_isparent(ltree, ltree[]) -> bool",
            operator = {"<@", "^<@"})
    static boolean hasAncestorIn(LabelPath node, ArrayValue paths) {
        return isAncestor(paths, node);
    }

    @Builtin(
            value = "_ltree_r_risparent(ltree, ltree[]) -> bool",
            operator = {"@>", "^@>"})
    static boolean hasDescendantIn(LabelPath node, ArrayValue paths) {
        return isDescendant(paths, node);
    }

    @Builtin(
            value = "ltq_regex(ltree, lquery) -> bool",
            operator = {"~", "^~"})
    @Builtin(
            value = "lt_q_regex(ltree, lquery[]) -> bool",
            operator = {"?", "^?"})
    @Builtin(
            value = "ltxtq_exec(ltree, ltxtquery) -> bool",
            operator = {"@", "^@"})
    @Builtin(
            value = "_ltq_regex(ltree[], lquery) -> bool",
            operator = {"~", "^~"})
    @Builtin(
            value = "_lt_q_regex(ltree[], lquery[]) -> bool",
            operator = {"?", "^?"})
    @Builtin(
            value = "_ltxtq_exec(ltree[], ltxtquery) -> bool",
            operator = {"@", "^@"})
    static boolean matches(Object paths, Object queries) {
        return firstMatch(paths, queries) != null;
    }

    @Builtin(
            value = "ltq_rregex(lquery, ltree) -> bool",
            operator = {"~", "^~"})
    @Builtin(
            value = "lt_q_rregex(lquery[], ltree) -> bool",
            operator = {"?", "^?"})
    @Builtin(
            value = "ltxtq_rexec(ltxtquery, ltree) -> bool",
            operator = {"@", "^@"})
    @Builtin(
            value = "_ltq_rregex(lquery, ltree[]) -> bool",
            operator = {"~", "^~"})
    @Builtin(
            value = "_lt_q_rregex(lquery[], ltree[]) -> bool",
            operator = {"?", "^?"})
    @Builtin(
            value = "_ltxtq_rexec(ltxtquery, ltree[]) -> bool",
            operator = {"@", "^@"})
    static boolean isMatchedBy(Object queries, Object paths) {
        return matches(paths, queries);
    }

    @Builtin("ltree_cmp(ltree, ltree) -> int4")
    static int order(Call call, Object left, Object right) {
        return SharedComparisons.compare(call, left, right);
    }

    @Builtin("hash_ltree(ltree) -> int4")
    static int hash(Call call, Object value) {
        return (int) seededHash(call, value, 0);
    }

    @Builtin("hash_ltree_extended(ltree, int8) -> int8")
    static long seededHash(Call call, Object value, long seed) {
        return new PortableHash(seed).of(call.argumentType(0), value);
    }
}
