package io.ingotdb.engine.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.storage.tree.Varints;
import io.ingotdb.types.number.Numeric;
import java.io.DataInput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link ItemWriter} of this or an earlier release wrote. */
final class ItemReader {
    private final DataInput in;
    private final Catalog catalog;
    private final Map<Object, Object> shared;

    /** The map lets the many values of one row type share their descriptions, as they did before they were stored. */
    ItemReader(DataInput in, Catalog catalog, Map<Object, Object> shared) {
        this.in = in;
        this.catalog = catalog;
        this.shared = shared;
    }

    @Nullable
    Object read() throws IOException {
        int tag = count();
        return switch (tag) {
            case Tags.NULL -> null;
            case Tags.FALSE -> false;
            case Tags.TRUE -> true;
            case Tags.INT16 -> Short.valueOf((short) signed());
            case Tags.INT32 -> Integer.valueOf((int) signed());
            case Tags.INT64 -> Long.valueOf(signed());
            case Tags.FLOAT32 -> Float.valueOf(in.readFloat());
            case Tags.FLOAT64 -> Double.valueOf(in.readDouble());
            case Tags.TEXT -> new String(bytes(), UTF_8);
            case Tags.BYTES -> bytes();
            case Tags.BIG_INTEGER -> new BigInteger(bytes());
            case Tags.DECIMAL -> Numeric.of(signed(), count());
            case Tags.LIST -> Collections.unmodifiableList(Arrays.asList(items(count())));
            case Tags.SET -> Collections.unmodifiableSet(new LinkedHashSet<>(Arrays.asList(items(count()))));
            case Tags.MAP -> map();
            default -> listed(Kinds.withTag(tag));
        };
    }

    private Object listed(@Nullable Kind kind) throws IOException {
        int count = count();
        if (kind instanceof Kind.OfEnum choice && count < choice.constants().size()) {
            return requireNonNull(choice.constants().get(count));
        } else if (kind instanceof Kind.OfRecord shape && count <= shape.slots().size()) {
            Object item = shape.create(items(count));
            if (item instanceof StoredForm.Row row) {
                return row.restore(shared);
            }
            return item instanceof StoredForm standIn ? standIn.restore(catalog) : item;
        }
        throw StoredForm.fromNewerRelease("a kind of object that this release does not know");
    }

    private Map<@Nullable Object, @Nullable Object> map() throws IOException {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (int left = count(); left > 0; left--) {
            map.put(read(), read());
        }
        return Collections.unmodifiableMap(map);
    }

    private @Nullable Object[] items(int count) throws IOException {
        @Nullable Object[] items = new Object[count];
        for (int i = 0; i < count; i++) {
            items[i] = read();
        }
        return items;
    }

    private byte[] bytes() throws IOException {
        byte[] content = new byte[count()];
        in.readFully(content);
        return content;
    }

    private long signed() throws IOException {
        return Varints.readSigned(in);
    }

    private int count() throws IOException {
        return Math.toIntExact(Varints.read(in));
    }
}
