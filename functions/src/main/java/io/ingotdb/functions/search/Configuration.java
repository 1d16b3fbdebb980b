package io.ingotdb.functions.search;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.SearchObject;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.Environment;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.search.TextVector;
import io.ingotdb.types.search.TokenKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A choice of dictionary for each kind of token, in a session. */
record Configuration(Map<TokenKind, List<Lexicon>> lexicons, Environment environment) {
    /** A token with its lexeme, if it has one. Stop words take up a position; tokens that no dictionary knows repeat the last one. */
    record Word(Tokenizer.Token token, @Nullable String lexeme, int position) {}

    static Configuration of(Call call, int oid) {
        return call.memoized(oid, Configuration.class, key -> {
            Catalog catalog = call.session().catalog();
            Map<TokenKind, List<Lexicon>> lexicons = new EnumMap<>(TokenKind.class);
            Map<List<Integer>, List<Lexicon>> made = new HashMap<>();
            catalog.get(oid, SearchObject.Configuration.class)
                    .mapping()
                    .forEach((kind, dictionaries) -> lexicons.put(
                            kind,
                            made.computeIfAbsent(
                                    dictionaries,
                                    oids -> Lists.map(
                                            oids,
                                            each -> Lexicon.of(
                                                    catalog, catalog.get(each, SearchObject.Dictionary.class))))));
            return new Configuration(lexicons, call.session());
        });
    }

    @Builtin(value = "get_current_ts_config() -> regconfig", stable = true)
    static int current(Call call) {
        return (Integer) Types.REGCONFIG.parse(call.session().setting("default_text_search_config"), call.session());
    }

    /** The answer of the first dictionary that knows the token, or null if none does. */
    private @Nullable List<String> lexemes(Tokenizer.Token token) {
        String text = token.text();
        for (Lexicon lexicon : lexicons.getOrDefault(token.kind(), List.of())) {
            List<String> lexemes = lexicon.lexemes(text);
            if (lexemes != null && !lexicon.isFilter()) {
                return lexemes;
            }
            text = lexemes == null ? text : lexemes.get(0);
        }
        return null;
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
            } else {
                List<String> lexemes = lexemes(token);
                position += lexemes == null ? 0 : 1;
                words.add(new Word(token, lexemes == null || lexemes.isEmpty() ? null : lexemes.get(0), position));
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
