package io.ingotdb.types.search;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.search.TextVector.Occurrence;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code tsvector}. Values are {@link TextVector}s. */
public final class TextVectorType extends SqlType {
    private static final int WEIGHT_SHIFT = 14;

    public TextVectorType(TypeHeader header) {
        super(header);
    }

    @Override
    public Object read(String text, Environment environment) {
        LexemeReader reader = new LexemeReader(text, name());
        TextVector.Builder vector = new TextVector.Builder();
        try {
            while (reader.skipSpaces() != LexemeReader.END) {
                String lexeme = reader.lexeme(":");
                if (Utf8.length(lexeme) > TextVector.MAX_LEXEME_BYTES) {
                    return Rejection.of(
                            SqlState.PROGRAM_LIMIT_EXCEEDED,
                            "word is too long (%d bytes, max %d bytes)",
                            Utf8.length(lexeme),
                            TextVector.MAX_LEXEME_BYTES);
                }
                vector.add(lexeme, reader.accept(':') ? occurrences(reader) : List.of());
            }
        } catch (SqlException e) {
            return Rejection.of(e);
        }
        return vector.build();
    }

    private static List<Occurrence> occurrences(LexemeReader reader) {
        List<Occurrence> occurrences = new ArrayList<>();
        do {
            int position = reader.number();
            if (position <= 0) {
                throw position < 0 ? reader.syntaxError() : reader.error("wrong position info in tsvector");
            }
            occurrences.add(new Occurrence(position, reader.accept('*') ? 3 : Math.max(reader.weight(), 0)));
        } while (reader.accept(','));
        if (reader.peek() != LexemeReader.END && !Character.isWhitespace(reader.peek())) {
            throw reader.syntaxError();
        }
        return occurrences;
    }

    @Override
    public String format(Object value, Environment environment) {
        return value.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Map<String, List<Occurrence>> lexemes = ((TextVector) value).lexemes();
        sink.writeInt(lexemes.size());
        lexemes.forEach((lexeme, occurrences) -> {
            LexemeReader.writeBinary(lexeme, sink);
            sink.writeShort(occurrences.size());
            occurrences.forEach(each -> sink.writeShort((each.weight() << WEIGHT_SHIFT) | each.position()));
        });
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        TextVector.Builder vector = new TextVector.Builder();
        for (int lexemes = buffer.getInt(); lexemes > 0; lexemes--) {
            String lexeme = LexemeReader.readBinary(buffer);
            List<Occurrence> occurrences = new ArrayList<>();
            for (int count = buffer.getChar(); count > 0; count--) {
                int packed = buffer.getChar();
                occurrences.add(new Occurrence(packed & TextVector.MAX_POSITION, packed >> WEIGHT_SHIFT));
            }
            vector.add(lexeme, occurrences);
        }
        return vector.build();
    }
    /** The order has no meaning. As in PostgreSQL, smaller vectors come first. */
    @Override
    public int compare(Object left, Object right) {
        int order = Integer.compare(size((TextVector) left), size((TextVector) right));
        return order != 0 ? order : Utf8.compare(left.toString(), right.toString());
    }

    private static int size(TextVector vector) {
        return vector.lexemes().entrySet().stream()
                .mapToInt(entry -> Integer.BYTES
                        + Utf8.length(entry.getKey())
                        + Short.BYTES * entry.getValue().size())
                .sum();
    }
}
