package io.ingotdb.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates a table with an index of every method, changes to its rows, and queries that its indexes can serve. */
final class IndexedTable {
    private static final List<String> WORDS =
            List.of("ant", "ante", "antelope", "Antenna", "bee", "beetle", "cat", "éclair", "x");

    /** A column, the indexes on it, its values, and conditions on it in which {@code #} is another such value. */
    private record Column(
            String name, String type, List<String> indexes, Supplier<String> value, List<String> conditions) {}

    private final Random random;
    private final List<Column> columns;
    private int nextId;

    IndexedTable(long seed) {
        random = new Random(seed);
        columns = List.of(
                column(
                        "n",
                        "int",
                        "btree (n DESC, id); brin (n)",
                        this::number,
                        "n = #; n IS NULL; n > #; n IN (#, #)"),
                column(
                        "m",
                        "int",
                        "btree (m); bloom (m); gist (m, r)",
                        this::number,
                        "m = #; m <= #; m IS NULL; (m, id) > (#, 50)"),
                column("b", "bool", "btree (b, n)", () -> Boolean.toString(random.nextInt(9) == 0), "b; NOT b; b = #"),
                column(
                        "a",
                        "int[]",
                        "gin (a, m)",
                        () -> "{" + several(this::number, ",") + "}",
                        "a @> #; a <@ #; # && a; a = #"),
                column(
                        "j",
                        "jsonb",
                        "gin (j)",
                        () -> json(2),
                        "j @> #; # <@ j; j ? 'bee'; j ?| '{ant,x}'; j ?& '{ant,cat}'; j @@ '$.ant == 1';"
                                + " j @? '$.bee[*] ? (@ == \"cat\" || @.ant == 2.0)'; j @@ 'exists($.*.ant ? (@ == 1)) && !($.x == 1)'"),
                column("k", "jsonb", "gin (k jsonb_path_ops) WHERE b", () -> json(1), "k @> # AND b; k @> #"),
                column(
                        "t",
                        "text",
                        "gin (t gin_trgm_ops); spgist (t); hash (t); gin (to_tsvector('simple', t))",
                        () -> several(this::word, " "),
                        "t LIKE '%nte%'; t ILIKE 'ANT_ %'; t LIKE '%e b%'; t LIKE '%tle'; t % #; # <% t; # <<% t; t = #; t < #;"
                                + " to_tsvector('simple', t) @@ 'ant:* & !bee'; to_tsvector('simple', t) @@ 'antelo:* <-> cat | éclair'"),
                column(
                        "h",
                        "hstore",
                        "gist (h)",
                        () -> several(() -> word() + "=>" + word(), ","),
                        "h @> #; h ? 'ant'; h ?& '{bee,x}'"),
                column(
                        "l",
                        "ltree",
                        "gist (l)",
                        () -> several(() -> pick(List.of("a", "b", "ab")), "."),
                        "l <@ #; l @> #; l = #"),
                column("r", "numrange", "spgist (r)", this::range, "r && #; r @> #; r <@ #; r @> 7.0; r = #"),
                column(
                        "rs",
                        "nummultirange",
                        "gist (rs)",
                        () -> "{" + several(this::range, ",") + "}",
                        "rs && #; rs @> #; # @> rs"),
                column("p", "point", "gist (p)", this::point, "p ~= #; p <@ box(#, #); p <@ circle(#, 4)"),
                column(
                        "x",
                        "box",
                        "spgist (x)",
                        () -> point() + "," + point(),
                        "x && #; x @> #; x <@ #; x @> point(3, 4)"),
                column(
                        "c",
                        "circle",
                        "gist (c)",
                        () -> "<" + point() + "," + random.nextInt(4) + ">",
                        "c && #; c <@ #"),
                column("q", "cube", "gist (q)", () -> point() + "," + point(), "q && #; q @> #; q <@ cube(3, 20)"),
                column(
                        "i",
                        "inet",
                        "gist (i inet_ops)",
                        () -> "10.0.0." + number() + "/" + (27 + random.nextInt(6)),
                        "i << #; i >>= #; i && #"),
                column(
                        "v",
                        "vector(2)",
                        "hnsw (v vector_l2_ops); ivfflat (v vector_ip_ops)",
                        () -> "[" + number() + "," + number() + "]",
                        "v = #"));
    }

    List<String> schema() {
        List<String> statements = new ArrayList<>();
        for (String extension :
                List.of("bloom", "btree_gin", "btree_gist", "cube", "hstore", "ltree", "pg_trgm", "vector")) {
            statements.add("CREATE EXTENSION " + extension);
        }
        statements.add(columns.stream()
                .map(column -> column.name + " " + column.type)
                .collect(Collectors.joining(", ", "CREATE TABLE item (id int PRIMARY KEY, ", ")")));
        statements.add(insert(100));
        columns.forEach(
                column -> column.indexes.forEach(index -> statements.add("CREATE INDEX ON item USING " + index)));
        return statements;
    }

    String change() {
        Column column = pick(columns);
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> insert(1 + random.nextInt(30));
            case 3 -> "DELETE FROM item WHERE id % 3 = 0 AND " + condition();
            case 4 -> "UPDATE item SET " + column.name + " = " + valueOrNull(column) + " WHERE " + condition();
            default ->
                "UPDATE item SET " + column.name + " = " + valueOrNull(column) + " WHERE id % 7 = " + random.nextInt(7);
        };
    }

    /** One whose rows are the same under every plan, apart from their order. */
    String query() {
        return switch (random.nextInt(14)) {
            case 0, 1 -> "SELECT id FROM item WHERE " + condition() + " OR " + condition();
            case 2, 3 -> "SELECT id FROM item WHERE " + condition() + " AND " + condition();
            case 4 -> firstRows(pick(List.of("p", "x", "c")) + " <-> point '" + point() + "'", "true");
            case 5 -> firstRows(pick(List.of("m", "m DESC", "n", "b, n")), condition());
            case 6 -> "SELECT min(n), max(n), max(m) FROM item WHERE " + condition();
            // A graph is searched whole if it has fewer nodes than the search is broad.
            case 7 -> firstRows("v " + pick(List.of("<->", "<#>")) + " '[" + number() + ",3]'", "v IS NOT NULL");
            case 8 ->
                "SELECT m, b, sum(id) FROM item WHERE " + condition() + " GROUP BY m, b ORDER BY m DESC, b LIMIT 25";
            default -> "SELECT id FROM item WHERE " + condition();
        };
    }

    private String firstRows(String order, String condition) {
        return "SELECT ARRAY(SELECT id FROM item WHERE %s ORDER BY %s, id LIMIT %d)"
                .formatted(condition, order, 1 + random.nextInt(90));
    }

    private String condition() {
        Column column = pick(columns);
        return Pattern.compile("#").matcher("(" + pick(column.conditions) + ")").replaceAll(match -> value(column));
    }

    private String insert(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> columns.stream()
                        .map(this::valueOrNull)
                        .collect(Collectors.joining(", ", "(" + nextId++ + ", ", ")")))
                .collect(Collectors.joining(", ", "INSERT INTO item VALUES ", ""));
    }

    private String valueOrNull(Column column) {
        return random.nextInt(10) == 0 ? "NULL" : value(column);
    }

    private static String value(Column column) {
        return "'" + column.value.get() + "'::" + column.type;
    }

    private String json(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 9)) {
            case 0 -> pick(List.of("1", "1.0", "2", "null", "true"));
            case 1, 2 -> '"' + pick(List.of("bee", "cat")) + '"';
            case 3, 4 -> "[" + several(() -> json(depth - 1), ",") + "]";
            default ->
                "{" + several(() -> '"' + pick(List.of("ant", "bee", "cat", "x")) + "\":" + json(depth - 1), ",") + "}";
        };
    }

    private String range() {
        int lower = random.nextInt(20);
        return switch (random.nextInt(12)) {
            case 0 -> "empty";
            case 1 -> "(," + lower + "]";
            case 2 -> "[" + lower + ",NaN]";
            default -> "[" + lower + "," + (lower + random.nextInt(4)) + pick(List.of("]", ")"));
        };
    }

    private String point() {
        return "(" + number() + "," + number() + (random.nextInt(5) == 0 ? ".0000004" : "") + ")";
    }

    private String number() {
        return Integer.toString(random.nextInt(20));
    }

    private String word() {
        return pick(WORDS);
    }

    private String several(Supplier<String> item, String separator) {
        return Stream.generate(item).limit(random.nextInt(4)).collect(Collectors.joining(separator));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Column column(String name, String type, String indexes, Supplier<String> value, String conditions) {
        return new Column(name, type, List.of(indexes.split("; ")), value, List.of(conditions.split("; ")));
    }
}
