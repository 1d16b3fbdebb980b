package io.ingotdb.types.extension;

import io.ingotdb.types.json.Jsonb;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A value of {@code hstore}: keys, shortest first, each with a text or NULL. */
public record Hstore(NavigableMap<String, @Nullable String> pairs) {
    /** An empty map in the order of the keys, to be filled before it is wrapped. */
    public static NavigableMap<String, @Nullable String> newPairs() {
        return new TreeMap<>(Jsonb.JsonObject.KEY_ORDER);
    }
    /** A changed copy. */
    public Hstore edit(Consumer<NavigableMap<String, @Nullable String>> change) {
        NavigableMap<String, @Nullable String> copy = new TreeMap<>(pairs);
        change.accept(copy);
        return new Hstore(copy);
    }

    @Override
    public String toString() {
        StringJoiner out = new StringJoiner(", ");
        pairs.forEach((key, value) -> out.add(quote(key) + "=>" + quote(value)));
        return out.toString();
    }

    private static String quote(@Nullable String text) {
        return text == null ? "NULL" : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
