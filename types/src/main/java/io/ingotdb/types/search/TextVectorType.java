package io.ingotdb.types.search;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.search.TextVector.Occurrence;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** {@code tsvector}. Values are {@link TextVector}s. */
public final class TextVectorType extends SqlType {
    private static final int WEIGHT_SHIFT = 14;

    public TextVectorType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(TextVector.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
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
            LexemeReader.writeBinary(lexeme, sink, environment);
            sink.writeShort(occurrences.size());
            occurrences.forEach(each -> sink.writeShort((each.weight() << WEIGHT_SHIFT) | each.position()));
        });
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        TextVector.Builder vector = new TextVector.Builder();
        for (int lexemes = buffer.getInt(); lexemes > 0; lexemes--) {
            String lexeme = LexemeReader.readBinary(buffer, environment);
            List<Occurrence> occurrences = new ArrayList<>();
            for (int count = buffer.getChar(); count > 0; count--) {
                int packed = buffer.getChar();
                occurrences.add(new Occurrence(packed & TextVector.MAX_POSITION, packed >> WEIGHT_SHIFT));
            }
            vector.add(lexeme, occurrences);
        }
        return vector.build();
    }
    /** The order has no meaning, but it is PostgreSQL's: by the size that a vector has there, and then lexeme by lexeme. */
    @Override
    public int compare(Object left, Object right) {
        Map<String, List<Occurrence>> first = ((TextVector) left).lexemes();
        Map<String, List<Occurrence>> second = ((TextVector) right).lexemes();
        int order = size(first) != size(second) ? size(first) - size(second) : first.size() - second.size();
        Iterator<Map.Entry<String, List<Occurrence>>> others = second.entrySet().iterator();
        for (Iterator<Map.Entry<String, List<Occurrence>>> own =
                        first.entrySet().iterator();
                order == 0 && own.hasNext(); ) {
            order = compareLexemes(own.next(), others.next());
        }
        return order;
    }

    private static int compareLexemes(
            Map.Entry<String, List<Occurrence>> left, Map.Entry<String, List<Occurrence>> right) {
        List<Occurrence> first = left.getValue();
        List<Occurrence> second = right.getValue();
        int order = first.isEmpty() != second.isEmpty()
                ? Boolean.compare(first.isEmpty(), second.isEmpty())
                : Utf8.compare(left.getKey(), right.getKey());
        order = order != 0 ? order : second.size() - first.size();
        for (int i = 0; order == 0 && i < first.size(); i++) {
            order = Comparator.comparingInt(Occurrence::position)
                    .thenComparingInt(Occurrence::weight)
                    .compare(second.get(i), first.get(i));
        }
        return order;
    }
    /** Positions come after a count, at an even offset. */
    private static int size(Map<String, List<Occurrence>> lexemes) {
        int bytes = 0;
        for (Map.Entry<String, List<Occurrence>> entry : lexemes.entrySet()) {
            bytes += Integer.BYTES + Utf8.length(entry.getKey());
            bytes += entry.getValue().isEmpty()
                    ? 0
                    : bytes % 2 + Short.BYTES * (1 + entry.getValue().size());
        }
        return bytes;
    }
}
