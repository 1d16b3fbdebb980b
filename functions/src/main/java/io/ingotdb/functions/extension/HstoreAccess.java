package io.ingotdb.functions.extension;

import io.ingotdb.cast.CastContext;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.scalar.ArgumentOrder;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.extension.Hstore;
import io.ingotdb.types.extension.HstoreType;
import io.ingotdb.types.hash.PortableHash;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches and edits values of {@code hstore}. A NULL among the keys to look for is ignored. */
@PartOf("hstore")
final class HstoreAccess {
    private HstoreAccess() {}

    static Bundle bundle() {
        return new Bundle("hstore", "1.8", "data type for storing sets of (key, value) pairs")
                .type("hstore", "hstore_", HstoreType::new)
                .cast("_text", "hstore", CastContext.EXPLICIT, "hstore")
                .cast("hstore", "json", CastContext.EXPLICIT, "hstore_to_json")
                .cast("hstore", "jsonb", CastContext.EXPLICIT, "hstore_to_jsonb");
    }

    @Builtin(value = "hstore_lt(hstore, hstore) -> bool", operator = "#<#")
    static boolean isBefore(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) < 0;
    }

    @Builtin(value = "hstore_le(hstore, hstore) -> bool", operator = "#<=#")
    static boolean isNotAfter(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) <= 0;
    }

    @Builtin(value = "hstore_gt(hstore, hstore) -> bool", operator = "#>#")
    static boolean isAfter(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) > 0;
    }

    @Builtin(value = "hstore_ge(hstore, hstore) -> bool", operator = "#>=#")
    static boolean isNotBefore(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) >= 0;
    }

    @Builtin(value = "hstore_ne(hstore, hstore) -> bool", operator = "<>")
    static boolean differs(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) != 0;
    }

    @Builtin(value = "hstore_eq(hstore, hstore) -> bool", operator = "=")
    static boolean isSame(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) == 0;
    }

    private static Stream<String> strings(ArrayValue keys) {
        return Arrays.stream(keys.elements()).filter(Objects::nonNull).map(String.class::cast);
    }

    @Builtin(value = "fetchval(hstore, text) -> text", operator = "->")
    static @Nullable String get(Hstore store, String key) {
        return store.pairs().get(key);
    }

    @Builtin(value = "slice_array(hstore, text[]) -> text[]", operator = "->")
    static ArrayValue getAll(Hstore store, ArrayValue keys) {
        return keys.withElements(Arrays.stream(keys.elements())
                .map(key -> key == null ? null : get(store, (String) key))
                .toArray());
    }

    @Builtin("slice(hstore, text[]) -> hstore")
    static Hstore slice(Hstore store, ArrayValue keys) {
        return store.edit(pairs -> pairs.keySet().retainAll(strings(keys).toList()));
    }

    @Builtin(value = "exist(hstore, text) -> bool", operator = "?")
    @Builtin("isexists(hstore, text) -> bool")
    static boolean has(Hstore store, String key) {
        return store.pairs().containsKey(key);
    }

    @Builtin(value = "exists_any(hstore, text[]) -> bool", operator = "?|")
    static boolean hasAny(Hstore store, ArrayValue keys) {
        return strings(keys).anyMatch(store.pairs()::containsKey);
    }

    @Builtin(value = "exists_all(hstore, text[]) -> bool", operator = "?&")
    static boolean hasAll(Hstore store, ArrayValue keys) {
        return strings(keys).allMatch(store.pairs()::containsKey);
    }

    @Builtin("defined(hstore, text) -> bool")
    @Builtin("isdefined(hstore, text) -> bool")
    static boolean hasValue(Hstore store, String key) {
        return get(store, key) != null;
    }

    @Builtin(value = "hs_contains(hstore, hstore) -> bool", operator = "@>")
    static boolean contains(Hstore whole, Hstore part) {
        return whole.pairs().entrySet().containsAll(part.pairs().entrySet());
    }

    @Builtin(value = "hs_contained(hstore, hstore) -> bool", operator = "<@")
    static boolean isContained(Hstore part, Hstore whole) {
        return contains(whole, part);
    }

    @Builtin(value = "hs_concat(hstore, hstore) -> hstore", operator = "||")
    static Hstore merge(Hstore left, Hstore right) {
        return left.edit(pairs -> pairs.putAll(right.pairs()));
    }

    @Builtin(value = "delete(hstore, text) -> hstore", operator = "-")
    static Hstore withoutKey(Hstore store, String key) {
        return store.edit(pairs -> pairs.remove(key));
    }

    @Builtin(value = "delete(hstore, text[]) -> hstore", operator = "-")
    static Hstore withoutKeys(Hstore store, ArrayValue keys) {
        return store.edit(pairs -> strings(keys).forEach(pairs::remove));
    }

    @Builtin(value = "delete(hstore, hstore) -> hstore", operator = "-")
    static Hstore withoutPairs(Hstore store, Hstore unwanted) {
        return store.edit(pairs -> pairs.entrySet().removeAll(unwanted.pairs().entrySet()));
    }

    @Builtin("akeys(hstore) -> text[]")
    static ArrayValue keys(Hstore store) {
        return ArrayValue.of(store.pairs().keySet().toArray());
    }

    @Builtin("avals(hstore) -> text[]")
    static ArrayValue values(Hstore store) {
        return ArrayValue.of(store.pairs().values().toArray());
    }

    @Builtin("skeys(hstore) -> SETOF text")
    static Iterator<String> eachKey(Hstore store) {
        return store.pairs().keySet().iterator();
    }

    @Builtin("svals(hstore) -> SETOF text")
    static Iterator<@Nullable String> eachValue(Hstore store) {
        return store.pairs().values().iterator();
    }

    @Builtin("each(hs hstore, OUT key text, OUT value text) -> SETOF record")
    static Iterator<@Nullable Object[]> eachPair(Hstore store) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        store.pairs().forEach((key, value) -> rows.add(new @Nullable Object[] {key, value}));
        return rows.iterator();
    }

    @Builtin("hstore_cmp(hstore, hstore) -> int4")
    static int order(Call call, Object left, Object right) {
        return SharedComparisons.compare(call, left, right);
    }

    @Builtin("hstore_hash(hstore) -> int4")
    static int hash(Call call, Object value) {
        return (int) seededHash(call, value, 0);
    }

    @Builtin("hstore_hash_extended(hstore, int8) -> int8")
    static long seededHash(Call call, Object value, long seed) {
        return new PortableHash(seed).of(call.argumentType(0), value);
    }
}
