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
import io.ingotdb.types.search.TextQuery.Connective;
import java.nio.ByteBuffer;
import java.util.List;

/** {@code tsquery}. Values are {@link TextQuery}s. The binary form lists each operator, then its right operand, then its left. */
public final class TextQueryType extends SqlType {
    private static final int TERM = 1;
    private static final int OPERATOR = 2;
    private static final int NOT = 1;
    private static final int FIRST_CONNECTIVE = 2;
    private static final List<Connective> CONNECTIVES = List.of(Connective.AND, Connective.OR, Connective.PHRASE);

    public TextQueryType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(TextQuery.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public Object read(String text, Environment environment) {
        try {
            return QueryParser.parse(text, environment, term -> term);
        } catch (SqlException e) {
            return Rejection.of(e);
        }
    }

    @Override
    public String format(Object value, Environment environment) {
        return value.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeInt((int) ((TextQuery) value).nodes().count());
        write((TextQuery) value, sink, environment);
    }

    private static void write(TextQuery query, ByteSink sink, Environment environment) {
        if (query instanceof TextQuery.Term term) {
            sink.writeByte(TERM);
            sink.writeByte(term.weights());
            sink.writeByte(term.prefix() ? 1 : 0);
            LexemeReader.writeBinary(term.lexeme(), sink, environment);
        } else if (query instanceof TextQuery.Not not) {
            sink.writeByte(OPERATOR);
            sink.writeByte(NOT);
            write(not.operand(), sink, environment);
        } else if (query instanceof TextQuery.Binary binary) {
            sink.writeByte(OPERATOR);
            sink.writeByte(FIRST_CONNECTIVE + CONNECTIVES.indexOf(binary.connective()));
            if (binary.connective() == Connective.PHRASE) {
                sink.writeShort(binary.distance());
            }
            write(binary.right(), sink, environment);
            write(binary.left(), sink, environment);
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return buffer.getInt() == 0 ? new TextQuery.Empty() : node(buffer, environment);
    }

    private static TextQuery node(ByteBuffer buffer, Environment environment) {
        int kind = buffer.get();
        int code = buffer.get();
        if (kind == TERM) {
            boolean prefix = buffer.get() != 0;
            return new TextQuery.Term(LexemeReader.readBinary(buffer, environment), code & 0xF, prefix);
        }
        if (kind != OPERATOR || code < NOT || code >= FIRST_CONNECTIVE + CONNECTIVES.size()) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "invalid tsquery");
        }
        if (code == NOT) {
            return new TextQuery.Not(node(buffer, environment));
        }
        Connective connective = CONNECTIVES.get(code - FIRST_CONNECTIVE);
        int distance = connective == Connective.PHRASE ? buffer.getChar() : 0;
        TextQuery right = node(buffer, environment);
        return new TextQuery.Binary(connective, distance, node(buffer, environment), right);
    }
    /** The order has no meaning. As in PostgreSQL, smaller queries come first. */
    @Override
    public int compare(Object left, Object right) {
        TextQuery first = (TextQuery) left;
        TextQuery second = (TextQuery) right;
        int order = Long.compare(first.nodes().count(), second.nodes().count());
        order = order != 0 ? order : lexemeBytes(first) - lexemeBytes(second);
        return order != 0 ? order : QueryTree.of(first).compareTo(QueryTree.of(second));
    }

    @Override
    public int hash(Object value) {
        return ((TextQuery) value).terms().map(TextQuery.Term::lexeme).toList().hashCode();
    }

    private static int lexemeBytes(TextQuery query) {
        return query.terms().mapToInt(term -> Utf8.length(term.lexeme()) + 1).sum();
    }
}
