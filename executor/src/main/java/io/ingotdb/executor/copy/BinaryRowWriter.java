package io.ingotdb.executor.copy;

import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.Members;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends rows in the binary format. */
final class BinaryRowWriter implements RowWriter {
    private final CopyChannel channel;
    private final Environment environment;
    private final List<Field> fields;
    private final ByteSink bytes = new ByteSink();

    BinaryRowWriter(CopyChannel channel, Environment environment, List<Field> fields) {
        this.channel = channel;
        this.environment = environment;
        this.fields = fields;
    }

    static byte[] signature() {
        return "PGCOPY\n\377\r\n\0".getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The header, with no flags and no extension, goes in one message with the first row. Clients rely on that. */
    @Override
    public void begin() {
        channel.beginOutput(true, fields.size());
        bytes.writeBytes(signature());
        bytes.writeLong(0);
    }

    @Override
    public void write(@Nullable Object[] values) {
        bytes.writeShort(values.length);
        for (int i = 0; i < values.length; i++) {
            Members.writeBinary(fields.get(i).type(), values[i], bytes, environment);
        }
        send();
    }

    @Override
    public void end() {
        bytes.writeShort(-1);
        send();
        channel.endOutput();
    }

    private void send() {
        channel.write(bytes.array(), bytes.size());
        bytes.clear();
    }
}
