package io.ingotdb.executor.function.search;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.Call;
import io.ingotdb.types.Environment;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.search.SearchObjects;
import io.ingotdb.types.search.TextVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A choice of dictionary for each kind of token, in a session. */
record Configuration(Dictionary forWords, Environment environment) {
    /** A token with its lexeme, if it has one. Stop words take up a position; blanks and markup repeat the last one. */
    record Word(Tokenizer.Token token, @Nullable String lexeme, int position) {}

    static Configuration of(Call call, int oid) {
        if (!SearchObjects.CONFIGURATIONS.containsValue(oid)) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT, "text search configuration with OID %d does not exist", oid);
        }
        return new Configuration(
                oid == SearchObjects.ENGLISH_CONFIGURATION ? Dictionary.ENGLISH : Dictionary.SIMPLE, call.session());
    }

    @Builtin(value = "get_current_ts_config() -> regconfig", stable = true)
    static int current(Call call) {
        return (Integer) Types.REGCONFIG.parse(call.session().setting("default_text_search_config"), call.session());
    }

    Dictionary dictionary(TokenKind kind) {
        return kind.isLetters() ? forWords : Dictionary.SIMPLE;
    }

    List<Word> words(String text) {
        List<Word> words = new ArrayList<>();
        int position = 0;
        for (Tokenizer.Token token : Tokenizer.split(text, environment)) {
            if (Utf8.length(token.text()) > TextVector.MAX_LEXEME_BYTES) {
                environment.notice(new Notice(
                        Notice.Severity.NOTICE,
                        SqlState.PROGRAM_LIMIT_EXCEEDED.code(),
                        "word is too long to be indexed",
                        Map.of(
                                ErrorField.DETAIL,
                                "Words longer than " + (TextVector.MAX_LEXEME_BYTES + 1)
                                        + " characters are ignored.")));
            } else if (token.kind().isIndexed()) {
                words.add(new Word(token, dictionary(token.kind()).lexeme(token.text()), ++position));
            } else {
                words.add(new Word(token, null, position));
            }
        }
        return words;
    }
    /** The lexemes of several texts in a row, with so many empty positions between them. */
    TextVector vector(List<String> texts, int gap) {
        TextVector.Builder vector = new TextVector.Builder();
        int offset = 0;
        boolean started = false;
        for (String text : texts) {
            int last = 0;
            for (Word word : words(text)) {
                last = word.position();
                String lexeme = word.lexeme();
                if (lexeme != null) {
                    vector.add(lexeme, List.of(new TextVector.Occurrence(offset + last, 0)));
                    started = true;
                }
            }
            offset += last + (started && last > 0 ? gap : 0);
        }
        return vector.build();
    }
}
