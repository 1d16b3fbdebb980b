package io.ingotdb.executor.function.search;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.Call;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.parser.ParsedStatement;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.search.TextVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows what the parser and the dictionaries make of a text, and counts the lexemes of many documents. */
final class Inspection {
    private Inspection() {}

    @Builtin("ts_token_type(parser_name text, OUT tokid int4, OUT alias text, OUT description text) -> SETOF record")
    static Iterator<Object[]> kinds(String parser) {
        checkParser(parser);
        return Arrays.stream(TokenKind.values())
                .map(kind -> new Object[] {kind.number, kind.alias(), kind.description})
                .iterator();
    }

    @Builtin("ts_parse(parser_name text, txt text, OUT tokid int4, OUT token text) -> SETOF record")
    static Iterator<Object[]> tokens(Call call, String parser, String text) {
        checkParser(parser);
        return Tokenizer.split(text, call.session()).stream()
                .map(token -> new Object[] {token.kind().number, token.text()})
                .iterator();
    }

    private static void checkParser(String name) {
        if (!name.equals("default") && !name.equals("pg_catalog.default")) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "text search parser \"%s\" does not exist", name);
        }
    }

    @Builtin("ts_lexize(regdictionary, text) -> text[]")
    static ArrayValue lexemes(int oid, String token) {
        Dictionary dictionary = Arrays.stream(Dictionary.values())
                .filter(each -> each.oid() == oid)
                .findAny()
                .orElseThrow(() -> SqlException.unsupported("ts_lexize with this dictionary"));
        return ArrayValue.of(Stream.ofNullable(dictionary.lexeme(token)).toList());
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
            int dictionary =
                    Configuration.of(call, configuration).dictionary(kind).oid();
            rows.add(
                    kind.isIndexed()
                            ? new Object[] {
                                kind.alias(),
                                kind.description,
                                token.text(),
                                ArrayValue.of(dictionary),
                                dictionary,
                                lexemes(dictionary, token.text())
                            }
                            : new @Nullable Object[] {
                                kind.alias(), kind.description, token.text(), ArrayValue.EMPTY, null, null
                            });
        }
        return rows.iterator();
    }

    @Builtin(
            value =
                    "ts_stat(query text, weights text = '', OUT word text, OUT ndoc int4, OUT nentry int4) -> SETOF record",
            isVolatile = true)
    static Iterator<Object[]> statistics(Call call, String sql, String labels) {
        List<ParsedStatement> statements =
                SqlParser.parse(sql, call.session().settings().current().dialect, call.session()::notice);
        NestedRows rows = statements.size() == 1
                ? call.session()
                        .nested()
                        .prepare(statements.get(0).statement(), sql, () -> Parameters.NONE)
                        .start(new Object[0], true)
                : null;
        List<Field> fields = rows == null ? null : rows.fields();
        if (rows == null
                || fields == null
                || fields.size() != 1
                || !fields.get(0).type().base().equals(Types.TSVECTOR)) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "ts_stat query must return one tsvector column");
        }
        String wanted = labels.toUpperCase(Locale.ROOT);
        NavigableMap<String, IntSummaryStatistics> counts = new TreeMap<>(Utf8::compare);
        for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
            if (row[0] instanceof TextVector vector) {
                vector.lexemes().forEach((lexeme, occurrences) -> {
                    int count = wanted.isEmpty()
                            ? Math.max(occurrences.size(), 1)
                            : (int) occurrences.stream()
                                    .filter(each -> wanted.indexOf(TextVector.WEIGHTS.charAt(each.weight())) >= 0)
                                    .count();
                    if (count > 0) {
                        counts.computeIfAbsent(lexeme, key -> new IntSummaryStatistics())
                                .accept(count);
                    }
                });
            }
        }
        return counts.descendingMap().entrySet().stream()
                .map(entry -> new Object[] {
                    entry.getKey(),
                    (int) entry.getValue().getCount(),
                    (int) entry.getValue().getSum()
                })
                .iterator();
    }
}
