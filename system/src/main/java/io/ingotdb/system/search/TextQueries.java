package io.ingotdb.system.search;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.QueryRows;
import io.ingotdb.functions.search.QueryRewriting;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.search.QueryTree;
import io.ingotdb.types.search.TextQuery;
import io.ingotdb.types.search.TextVector;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@code ts_stat} and {@code ts_rewrite}, which run a query that they are given as text. */
final class TextQueries {
    private TextQueries() {}
    /** Fails unless it is one statement, with columns of these types. */
    private static List<@Nullable Object[]> rows(
            Call call, SystemContext session, String sql, List<SqlType> types, String expected) {
        QueryRows result = session.run(sql, true);
        if (!Lists.map(result.fields(), field -> field.type().base()).equals(types)) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "%s query must return %s", call.name(), expected);
        }
        return result.rows();
    }

    @Builtin(
            value =
                    "ts_stat(query text, weights text = '', OUT word text, OUT ndoc int4, OUT nentry int4) -> SETOF record",
            isVolatile = true)
    static Iterator<Object[]> statistics(Call call, SystemContext session, String sql, String labels) {

        String wanted = labels.toUpperCase(Locale.ROOT);
        NavigableMap<String, IntSummaryStatistics> counts = new TreeMap<>(Utf8::compare);
        for (@Nullable Object[] row : rows(call, session, sql, List.of(Types.TSVECTOR), "one tsvector column")) {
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

    /** Each row of the statement is a target and its substitute. */
    @Builtin(value = "ts_rewrite(tsquery, text) -> tsquery", isVolatile = true)
    static TextQuery rewriteByRules(Call call, SystemContext session, TextQuery query, String sql) {
        if (query instanceof TextQuery.Empty) {
            return query;
        }
        QueryTree tree = QueryTree.of(query).normalized();
        for (@Nullable
        Object[] rule : rows(call, session, sql, List.of(Types.TSQUERY, Types.TSQUERY), "two tsquery columns")) {
            if (rule[0] instanceof TextQuery target
                    && !(target instanceof TextQuery.Empty)
                    && rule[1] instanceof TextQuery substitute) {
                QueryTree result = QueryRewriting.of(target, substitute).apply(tree);
                if (result == null) {
                    return new TextQuery.Empty();
                }
                tree = result.normalized();
            }
        }
        return tree.toQuery();
    }
}
