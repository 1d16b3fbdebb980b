package io.ingotdb.functions.search;

import io.ingotdb.catalog.SearchObject;
import io.ingotdb.catalog.StandardSearch;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.search.TokenKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows what the parser and the dictionaries make of a text, and counts the lexemes of many documents. */
final class Inspection {
    private Inspection() {}

    @Builtin(
            value =
                    "ts_token_type(parser_name text, OUT tokid int4, OUT alias text, OUT description text) -> SETOF record",
            stable = true)
    @Builtin("ts_token_type(parser_oid oid, OUT tokid int4, OUT alias text, OUT description text) -> SETOF record")
    static Iterator<Object[]> kinds(Object parser) {
        checkParser(parser);
        return Arrays.stream(TokenKind.values())
                .map(kind -> new Object[] {kind.number, kind.alias(), kind.description})
                .iterator();
    }

    @Builtin(
            value = "ts_parse(parser_name text, txt text, OUT tokid int4, OUT token text) -> SETOF record",
            stable = true)
    @Builtin("ts_parse(parser_oid oid, txt text, OUT tokid int4, OUT token text) -> SETOF record")
    static Iterator<Object[]> tokens(Call call, Object parser, String text) {
        checkParser(parser);
        return Tokenizer.split(text, call.session()).stream()
                .map(token -> new Object[] {token.kind().number, token.text()})
                .iterator();
    }

    private static void checkParser(Object parser) {
        if (!parser.equals(StandardSearch.PARSER)) {
            StandardSearch.requireParser(parser.toString());
        }
    }

    @Builtin("ts_lexize(regdictionary, text) -> text[]")
    static @Nullable ArrayValue lexemes(Call call, int oid, String token) {
        List<String> lexemes = Lexicon.of(call, oid).lexemes(token);
        return lexemes == null ? null : ArrayValue.of(lexemes);
    }

    private static final String DEBUG_COLUMNS =
            "OUT alias text, OUT description text, OUT token text, OUT dictionaries regdictionary[], OUT dictionary regdictionary, OUT lexemes text[]) -> SETOF record";

    @Builtin(value = "ts_debug(document text, " + DEBUG_COLUMNS, stable = true)
    static Iterator<@Nullable Object[]> explain(Call call, String text) {
        return explain(call, Configuration.current(call), text);
    }

    @Builtin(value = "ts_debug(config regconfig, document text, " + DEBUG_COLUMNS, stable = true)
    static Iterator<@Nullable Object[]> explain(Call call, int configuration, String text) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (Tokenizer.Token token : Tokenizer.split(text, call.session())) {
            TokenKind kind = token.kind();
            List<Integer> dictionaries = call.session()
                    .catalog()
                    .get(configuration, SearchObject.Configuration.class)
                    .dictionaries(kind);
            Integer chosen = dictionaries.stream()
                    .filter(oid -> lexemes(call, oid, token.text()) != null)
                    .findFirst()
                    .orElse(null);
            rows.add(new @Nullable Object[] {
                kind.alias(),
                kind.description,
                token.text(),
                ArrayValue.of(dictionaries),
                chosen,
                chosen == null ? null : lexemes(call, chosen, token.text())
            });
        }
        return rows.iterator();
    }
}
