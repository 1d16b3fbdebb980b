package io.ingotdb.types.extension;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.Utf8;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** {@code hstore}. Values are {@link Hstore}s. Of repeated keys in the input, the first wins. */
public final class HstoreType extends SqlType implements ExtensionType {
    public HstoreType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Hstore.class, TypeTraits.Subscripts.TEXT_KEY, TypeTraits.Hashing.HSTORE);
    }

    @Override
    public Object read(String text, Environment environment) {
        return Rejection.catching(new PairReader(text)::read);
    }

    @Override
    public String format(Object value, Environment environment) {
        return value.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeInt(((Hstore) value).pairs().size());
        ((Hstore) value).pairs().forEach((key, text) -> {
            writeString(key, sink, environment);
            writeString(text, sink, environment);
        });
    }

    private static void writeString(@Nullable String text, ByteSink sink, Environment environment) {
        if (text == null) {
            sink.writeInt(-1);
            return;
        }
        int start = sink.beginLength();
        sink.writeUtf8(text);
        environment.toClientEncoding(sink, start);
        sink.endLength(start);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        NavigableMap<String, @Nullable String> pairs = Hstore.newPairs();
        for (int count = buffer.getInt(); count > 0; count--) {
            String key = readString(buffer, environment);
            if (key == null) {
                throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "null value not allowed for hstore key");
            }
            pairs.putIfAbsent(key, readString(buffer, environment));
        }
        return new Hstore(pairs);
    }

    private static @Nullable String readString(ByteBuffer buffer, Environment environment) {
        int length = buffer.getInt();
        if (length > buffer.remaining()) {
            throw new BufferUnderflowException();
        }
        if (length < 0) {
            return null;
        }
        ByteBuffer bytes = buffer.slice(buffer.position(), length);
        buffer.position(buffer.position() + length);
        return environment.fromClientEncoding(bytes);
    }
    /** The order has no meaning. */
    @Override
    public int compare(Object left, Object right) {
        return Utf8.compare(left.toString(), right.toString());
    }

    private static final class PairReader {
        private final String text;
        private int position;

        PairReader(String text) {
            this.text = text;
        }

        Hstore read() {
            NavigableMap<String, @Nullable String> pairs = Hstore.newPairs();
            while (skipSpaces()) {
                String key = string('=');
                skipSpaces();
                expect('=');
                expect('>');
                skipSpaces();
                boolean quoted = peek() == '"';
                String value = string(',');
                if (!pairs.containsKey(key)) {
                    pairs.put(key, !quoted && value.equalsIgnoreCase("null") ? null : value);
                }
                if (skipSpaces()) {
                    expect(',');
                }
            }
            return new Hstore(pairs);
        }

        private boolean skipSpaces() {
            position = Ascii.skipSpaces(text, position);
            return position < text.length();
        }

        private char peek() {
            if (position == text.length()) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "syntax error in hstore: unexpected end of string");
            }
            return text.charAt(position);
        }

        private void expect(char wanted) {
            if (peek() != wanted) {
                throw unexpected();
            }
            position++;
        }

        private SqlException unexpected() {
            return new SqlException(
                    SqlState.SYNTAX_ERROR,
                    "syntax error in hstore, near \"%c\" at position %d",
                    text.codePointAt(position),
                    Utf8.length(text.substring(0, position)));
        }

        private String string(char terminator) {
            StringBuilder out = new StringBuilder();
            if (peek() == '"') {
                for (position++; peek() != '"'; ) {
                    out.append(character());
                }
                position++;
                return out.toString();
            }
            if (peek() == '=' && terminator == '=') {
                throw unexpected();
            }
            do {
                out.append(character());
            } while (position < text.length() && peek() != terminator && !Ascii.isSpace(peek()));
            return out.toString();
        }

        private char character() {
            position += peek() == '\\' ? 1 : 0;
            char c = peek();
            position++;
            return c;
        }
    }
}
