package io.ingotdb.executor.copy;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.string.Encodings;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends rows in text or CSV. */
final class TextRowWriter implements RowWriter {
    static final String ESCAPE_LETTERS = "bfnrtv";
    static final String ESCAPED_CHARACTERS = "\b\f\n\r\t\013";

    private static final byte[] END_MARKER = {'\\', '.'};

    private final CopyChannel channel;
    private final Environment environment;
    private final CopyOptions options;
    private final List<Field> fields;
    private final boolean[] alwaysQuoted;
    private final byte[] nullBytes;
    private final ByteSink line = new ByteSink();
    private final ByteSink value = new ByteSink();

    TextRowWriter(
            CopyChannel channel,
            Environment environment,
            CopyOptions options,
            List<Field> fields,
            @Nullable Relation table) {
        this.channel = channel;
        this.environment = environment;
        this.options = options;
        this.fields = fields;
        alwaysQuoted =
                options.forced("force_quote", fields.stream().map(Field::name).toList(), table);
        nullBytes = options.nullText.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void begin() {
        channel.beginOutput(false, fields.size());
        if (options.header != CopyOptions.Header.NONE) {
            for (int i = 0; i < fields.size(); i++) {
                append(i, Types.TEXT, fields.get(i).name(), false);
            }
            send();
        }
    }

    @Override
    public void write(@Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            append(i, fields.get(i).type(), values[i], alwaysQuoted[i]);
        }
        send();
    }

    @Override
    public void end() {
        channel.endOutput();
    }

    private void append(int column, SqlType type, @Nullable Object content, boolean forceQuotes) {
        if (column > 0) {
            line.writeByte(options.delimiter);
        }
        if (content == null) {
            line.writeBytes(nullBytes);
            return;
        }
        value.clear();
        if (type instanceof NanoTimestampType) {
            // A row on the wire has only microseconds, but a dump must lose nothing.
            value.writeUtf8(NanoTimestampType.formatExactly((Long) content));
        } else {
            type.writeText(content, value, environment);
        }
        if (options.format == CopyOptions.Format.TEXT) {
            appendEscaped();
        } else if (forceQuotes || needsQuotes()) {
            appendQuoted();
        } else {
            line.writeBytes(value.array(), 0, value.size());
        }
    }

    private void appendEscaped() {
        byte[] bytes = value.array();
        int plainFrom = 0;
        for (int i = 0; i < value.size(); i++) {
            int control = bytes[i] < ' ' ? ESCAPED_CHARACTERS.indexOf(bytes[i]) : -1;
            if (control >= 0 || bytes[i] == '\\' || bytes[i] == options.delimiter) {
                line.writeBytes(bytes, plainFrom, i - plainFrom);
                line.writeByte('\\');
                line.writeByte(control >= 0 ? ESCAPE_LETTERS.charAt(control) : bytes[i]);
                plainFrom = i + 1;
            }
        }
        line.writeBytes(bytes, plainFrom, value.size() - plainFrom);
    }

    private boolean needsQuotes() {
        byte[] bytes = value.array();
        for (int i = 0; i < value.size(); i++) {
            if (bytes[i] == options.delimiter || bytes[i] == options.quote || bytes[i] == '\n' || bytes[i] == '\r') {
                return true;
            }
        }
        return valueIs(nullBytes) || (fields.size() == 1 && valueIs(END_MARKER));
    }

    private boolean valueIs(byte[] other) {
        return Arrays.equals(value.array(), 0, value.size(), other, 0, other.length);
    }

    private void appendQuoted() {
        byte[] bytes = value.array();
        line.writeByte(options.quote);
        for (int i = 0; i < value.size(); i++) {
            if (bytes[i] == options.quote || bytes[i] == options.escape) {
                line.writeByte(options.escape);
            }
            line.writeByte(bytes[i]);
        }
        line.writeByte(options.quote);
    }

    private void send() {
        line.writeByte('\n');
        if (options.charset.equals(StandardCharsets.UTF_8)) {
            channel.write(line.array(), line.size());
        } else {
            byte[] converted = Encodings.fromUtf8(options.encodingName, options.charset, line.array(), 0, line.size());
            channel.write(converted, converted.length);
        }
        line.clear();
    }
}
