package io.ingotdb.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes queries over three small tables with NULLs. Its queries raise no errors, so that every plan must give rows. */
final class QueryGenerator {
    private static final List<String> TABLES = List.of("t1", "t2", "t3");
    private static final List<String> NUMBERS = List.of("id", "a", "b", "c", "n");
    private static final List<String> COMPARISONS =
            List.of("=", "=", "=", "<", "<=", ">", ">=", "<>", "IS DISTINCT FROM", "IS NOT DISTINCT FROM");

    private final Random random;
    private int aliases;

    QueryGenerator(long seed) {
        random = new Random(seed);
    }

    /** The tables, with their rows and indexes. */
    List<String> schema() {
        List<String> statements = new ArrayList<>();
        for (String table : TABLES) {
            statements.add("CREATE TABLE " + table
                    + " (id int PRIMARY KEY, a int, b bigint, c smallint, n numeric(4, 1), s varchar(5))");
            int rows = table.equals("t3") ? 30 : 9;
            for (int id = 0; id < rows; id++) {
                statements.add("INSERT INTO %s VALUES (%d, %s, %s, %s, %s, %s)"
                        .formatted(
                                table,
                                id,
                                orNull(digit()),
                                orNull(digit()),
                                orNull(digit()),
                                orNull(digit() + pick(".0", ".5")),
                                orNull(string())));
            }
        }
        statements.addAll(List.of(
                "CREATE INDEX ON t1 (a)",
                "CREATE INDEX ON t2 (b DESC, a)",
                "CREATE INDEX ON t3 (a, c)",
                "CREATE INDEX ON t3 (s)",
                "CREATE INDEX ON t3 (n) WHERE a IS NOT NULL",
                "CREATE INDEX ON t2 (c NULLS FIRST)"));
        return statements;
    }

    String query() {
        aliases = 0;
        String first = select(List.of(), 2);
        return random.nextInt(8) > 0
                ? first
                : "(" + first + ") " + pick("UNION", "UNION ALL", "INTERSECT", "EXCEPT", "EXCEPT ALL", "INTERSECT ALL")
                        + " (" + select(List.of(), 1) + ")";
    }

    /** A query with the columns that the tables have, so that it can stand in for one. */
    private String select(List<String> outer, int depth) {
        List<String> own = new ArrayList<>();
        String from = from(outer, own, depth);
        List<String> all = Stream.concat(outer.stream(), own.stream()).toList();
        String where = random.nextInt(4) == 0 ? "" : " WHERE " + condition(all, depth);
        String alias = pick(own);
        if (random.nextInt(5) == 0) {
            String keys = alias + ".a, " + alias + ".s";
            return "SELECT count(*)::int AS id, %s.a, sum(%s)::bigint AS b, min(%s.c) AS c, max(%s.n) AS n, %s.s FROM %s%s GROUP BY %s%s"
                    .formatted(
                            alias,
                            column(own),
                            pick(own),
                            pick(own),
                            alias,
                            from,
                            where,
                            random.nextInt(4) == 0 ? "ROLLUP (" + keys + ")" : keys,
                            pick("", "", " HAVING count(*) > 1", " HAVING " + alias + ".a > 1"));
        }
        String b = switch (random.nextInt(8)) {
            case 0 -> "coalesce(" + pick(own) + ".b, 2)";
            case 1 -> "count(" + pick(own) + ".b) OVER (PARTITION BY " + alias + ".a)";
            case 2 -> depth == 0 ? "7::bigint" : scalar(all, depth - 1) + "::bigint";
            default -> pick(own) + ".b";
        };
        String ordered = pick(
                "",
                "",
                "",
                "",
                "",
                " ORDER BY 2 DESC, 1, 3, 4, 5, 6 LIMIT 4",
                " ORDER BY 1, 2, 3, 4, 5, 6 OFFSET 1 LIMIT 5");
        return "SELECT %s%s.id, %s.a, %s AS b, %s.c, %s.n, %s.s FROM %s%s%s"
                .formatted(
                        pick("", "", "", "DISTINCT "),
                        pick(own),
                        alias,
                        b,
                        pick(own),
                        pick(own),
                        pick(own),
                        from,
                        where,
                        ordered);
    }

    private String from(List<String> outer, List<String> own, int depth) {
        StringBuilder from = new StringBuilder(item(outer, own, depth));
        for (int joins = random.nextInt(depth + 1); joins > 0; joins--) {
            String kind = pick("JOIN", "JOIN", "LEFT JOIN", "LEFT JOIN", "RIGHT JOIN", "FULL JOIN");
            List<String> left = List.copyOf(own);
            boolean lateral = (kind.equals("JOIN") || kind.equals("LEFT JOIN")) && random.nextInt(5) == 0;
            String right = (lateral ? "LATERAL " + derived(left, own, depth) : item(outer, own, depth));
            String equality = column(left) + " = " + column(own.subList(left.size(), own.size()));
            from.append(' ')
                    .append(kind)
                    .append(' ')
                    .append(right)
                    .append(" ON ")
                    .append(equality)
                    .append(random.nextInt(3) == 0 ? " AND " + condition(own, 0) : "");
        }
        return from.toString();
    }

    private String item(List<String> outer, List<String> own, int depth) {
        return depth > 0 && random.nextInt(4) == 0 ? derived(outer, own, depth) : pick(TABLES) + " " + newAlias(own);
    }

    private String derived(List<String> visible, List<String> own, int depth) {
        String query = select(visible, Math.max(0, depth - 1));
        return "(" + (random.nextInt(6) == 0 ? "(" + query + ") UNION ALL TABLE " + pick(TABLES) : query) + ") "
                + newAlias(own);
    }

    private String newAlias(List<String> own) {
        own.add("x" + aliases++);
        return own.get(own.size() - 1);
    }

    private String condition(List<String> tables, int depth) {
        return switch (random.nextInt(depth > 0 ? 16 : 11)) {
            case 0, 1 -> "(" + condition(tables, depth) + " AND " + condition(tables, 0) + ")";
            case 2 -> "(" + condition(tables, depth) + " OR " + condition(tables, 0) + ")";
            case 3 -> column(tables) + pick(" IS NULL", " IS NOT NULL");
            case 4 ->
                column(tables) + pick(" IN (", " NOT IN (") + digit() + ", " + digit() + ", " + orNull(digit()) + ")";
            case 5 -> pick(tables) + ".s " + pick(COMPARISONS) + " " + pick(string(), pick(tables) + ".s");
            case 6 -> "NOT (" + condition(tables, depth) + ")";
            case 7 -> column(tables) + " BETWEEN " + digit() + " AND " + value(tables);
            case 11, 12 -> pick("EXISTS (", "NOT EXISTS (") + correlated("1", tables, depth - 1) + ")";
            case 13, 14 ->
                column(tables) + pick(" IN (", " IN (", " NOT IN (", " > ANY (", " <= ALL (")
                        + (random.nextBoolean()
                                ? correlated("%s.a", tables, depth - 1)
                                : "SELECT b FROM (" + select(List.of(), depth - 1) + ") q")
                        + ")";
            case 15 -> column(tables) + " " + pick(COMPARISONS) + " " + scalar(tables, depth - 1);
            default -> column(tables) + " " + pick(COMPARISONS) + " " + value(tables);
        };
    }

    private String scalar(List<String> outer, int depth) {
        return "(" + correlated(pick("count(*)", "max(%s.a)", "min(%s.c)", "sum(%s.b)"), outer, depth) + ")";
    }

    private String correlated(String result, List<String> outer, int depth) {
        List<String> own = new ArrayList<>();
        String from = from(outer, own, depth);
        String more = random.nextBoolean()
                ? ""
                : " AND "
                        + condition(Stream.concat(outer.stream(), own.stream()).toList(), depth);
        return "SELECT " + result.replace("%s", pick(own)) + " FROM " + from + " WHERE " + column(own)
                + pick(" = ", " = ", " = ", " < ") + column(outer) + more;
    }

    private String value(List<String> tables) {
        return pick(
                digit(),
                digit(),
                digit() + ".5",
                digit() + "::bigint",
                "5000000000",
                column(tables),
                column(tables) + " + 1",
                "coalesce(" + column(tables) + ", 0)");
    }

    private String column(List<String> tables) {
        return pick(tables) + "." + pick(NUMBERS);
    }

    private String digit() {
        return Integer.toString(random.nextInt(6));
    }

    private String string() {
        return pick("'a'", "'b'", "'ab'", "''");
    }

    private String orNull(String value) {
        return random.nextInt(5) == 0 ? "NULL" : value;
    }

    private String pick(String... choices) {
        return pick(List.of(choices));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
