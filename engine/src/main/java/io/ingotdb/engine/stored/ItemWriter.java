package io.ingotdb.engine.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ingotdb.catalog.Builtins;
import io.ingotdb.storage.tree.Varints;
import io.ingotdb.types.number.Numeric;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes items: each is a tag and then what its kind holds. */
final class ItemWriter {
    private final DataOutput out;
    private final Builtins builtins;

    ItemWriter(DataOutput out, Builtins builtins) {
        this.out = out;
        this.builtins = builtins;
    }

    void write(@Nullable Object item) throws IOException {
        if (item == null) {
            count(Tags.NULL);
        } else if (item instanceof String text) {
            bytes(Tags.TEXT, text.getBytes(UTF_8));
        } else if (item instanceof Integer number) {
            signed(Tags.INT32, number);
        } else if (item instanceof Long number) {
            signed(Tags.INT64, number);
        } else if (item instanceof Boolean truth) {
            count(truth ? Tags.TRUE : Tags.FALSE);
        } else if (item instanceof Numeric number && number.isFinite() && number.isCompact()) {
            signed(Tags.DECIMAL, number.unscaled());
            count(number.scale());
        } else if (item instanceof Double number) {
            count(Tags.FLOAT64);
            out.writeDouble(number);
        } else if (item instanceof Float number) {
            count(Tags.FLOAT32);
            out.writeFloat(number);
        } else if (item instanceof Short number) {
            signed(Tags.INT16, number);
        } else if (item instanceof byte[] content) {
            bytes(Tags.BYTES, content);
        } else if (item instanceof BigInteger number) {
            bytes(Tags.BIG_INTEGER, number.toByteArray());
        } else if (item instanceof Collection<?> members) {
            count(item instanceof Set ? Tags.SET : Tags.LIST);
            count(members.size());
            for (Object member : members) {
                write(member);
            }
        } else if (item instanceof Map<?, ?> map) {
            count(Tags.MAP);
            count(map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getKey());
                write(entry.getValue());
            }
        } else {
            listed(StoredForm.of(item, builtins));
        }
    }

    private void listed(Object item) throws IOException {
        Kind kind = Kinds.of(item instanceof Enum<?> constant ? constant.getDeclaringClass() : item.getClass());
        if (kind instanceof Kind.OfEnum choice) {
            count(choice.tag());
            count(choice.constants().indexOf(item));
        } else if (kind instanceof Kind.OfRecord shape) {
            count(shape.tag());
            count(shape.slots().size());
            for (Kind.Slot slot : shape.slots()) {
                Object value = slot.valueIn(item);
                write(slot.isReference() && value instanceof Integer oid ? StoredForm.forOid(oid, builtins) : value);
            }
        } else {
            throw new IOException(item.getClass().getName() + " has no stored form");
        }
    }

    private void bytes(int tag, byte[] content) throws IOException {
        count(tag);
        count(content.length);
        out.write(content);
    }

    private void signed(int tag, long number) throws IOException {
        count(tag);
        Varints.writeSigned(number, out);
    }

    private void count(long number) throws IOException {
        Varints.write(number, out);
    }
}
