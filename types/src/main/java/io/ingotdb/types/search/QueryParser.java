package io.ingotdb.types.search;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.search.TextQuery.Connective;
import java.util.function.Function;

/** Reads the text of a query. */
public final class QueryParser {
    private static final String OPERATORS = "!&|()<";
    private static final int MAX_DEPTH = 500;
    private final LexemeReader reader;
    private final Function<TextQuery.Term, TextQuery> meaning;
    private int depth;

    private QueryParser(String text, Function<TextQuery.Term, TextQuery> meaning) {
        reader = new LexemeReader(text, "tsquery");
        this.meaning = meaning;
    }
    /** Each term is replaced by its meaning. */
    public static TextQuery parse(String text, Environment environment, Function<TextQuery.Term, TextQuery> meaning) {
        QueryParser parser = new QueryParser(text, meaning);
        if (parser.reader.skipSpaces() == LexemeReader.END) {
            return blank(text, environment);
        }
        TextQuery query = parser.disjunction();
        if (parser.reader.peek() != LexemeReader.END) {
            throw parser.reader.syntaxError();
        }
        return query;
    }
    /** The empty query, with a notice about the text that gave it. */
    public static TextQuery blank(String text, Environment environment) {
        environment.notice(Notice.of("text-search query doesn't contain lexemes: \"%s\"", text));
        return new TextQuery.Empty();
    }

    private TextQuery disjunction() {
        TextQuery query = conjunction();
        while (reader.accept('|')) {
            query = TextQuery.Binary.of(Connective.OR, query, conjunction());
        }
        return query;
    }

    private TextQuery conjunction() {
        TextQuery query = phrase();
        while (reader.accept('&')) {
            query = TextQuery.Binary.of(Connective.AND, query, phrase());
        }
        return query;
    }

    private TextQuery phrase() {
        TextQuery query = operand();
        while (reader.accept('<')) {
            int distance = reader.accept('-') ? 1 : reader.number();
            if (distance < 0 || !reader.accept('>')) {
                throw reader.syntaxError();
            }
            query = TextQuery.Binary.phrase(distance, query, operand());
        }
        return query;
    }

    private TextQuery operand() {
        if (reader.skipSpaces() == LexemeReader.END) {
            throw reader.error("no operand in tsquery");
        }
        if (++depth > MAX_DEPTH) {
            throw new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded");
        }
        TextQuery query;
        if (reader.accept('!')) {
            query = new TextQuery.Not(operand());
        } else if (reader.accept('(')) {
            query = group();
        } else {
            query = meaning.apply(term());
        }
        depth--;
        reader.skipSpaces();
        return query;
    }

    private TextQuery group() {
        TextQuery query = disjunction();
        if (!reader.accept(')')) {
            throw reader.syntaxError();
        }
        return query;
    }

    private TextQuery.Term term() {
        if ((OPERATORS + ":").indexOf(reader.peek()) >= 0) {
            throw reader.syntaxError();
        }
        String lexeme = reader.lexeme(OPERATORS + ":");
        int weights = 0;
        boolean prefix = false;
        for (boolean marked = reader.accept(':'); marked; ) {
            boolean star = reader.accept('*');
            int weight = reader.weight();
            prefix |= star;
            weights |= weight < 0 ? 0 : 1 << weight;
            marked = star || weight >= 0;
        }
        return new TextQuery.Term(lexeme, weights, prefix);
    }
}
