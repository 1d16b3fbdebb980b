package io.ingotdb.server.generated;

import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes one query over all families of types. Its rows never depend on the plan: whatever picks some rows out of many does
 * so by a total order. The large table is past the sizes at which the executor reads in blocks and the planner samples.
 */
final class TypedQueryGenerator {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+)}");
    private static final Family BOOL = Family.named("bool");
    private static final Family INT = Family.named("int");
    private static final List<Family> COMMON =
            Lists.map(List.of("int", "text", "long", "decimal", "date"), Family::named);

    private final Choices choices;
    private final List<String> parameters = new ArrayList<>();
    private final List<Table> commonTables = new ArrayList<>();
    private final boolean parameterised;
    private boolean largeTableIsFree = true;
    private int names;

    /** A query with the values of its parameters. */
    record Query(String sql, List<String> parameters) {
        @Override
        public String toString() {
            return parameters.isEmpty() ? sql + ";" : sql + "; -- with " + parameters;
        }
    }

    private record Value(String sql, Family family) {}

    private record Table(String sql, List<Value> columns) {}

    private TypedQueryGenerator(Choices choices) {
        this.choices = choices;
        parameterised = choices.oneIn(4);
    }

    static Query generate(Choices choices) {
        TypedQueryGenerator generator = new TypedQueryGenerator(choices);
        return new Query(generator.query(generator.families(), List.of(), 2), generator.parameters);
    }

    /** The tables, with their rows and indexes. About one value in seven is NULL. */
    static List<String> schema() {
        List<Family.Column> columns =
                Family.ALL.stream().flatMap(family -> family.columns().stream()).toList();
        String definitions = String.join(", ", Lists.map(columns, column -> column.name() + " " + column.type()));
        List<String> statements = new ArrayList<>(List.of(
                "CREATE TYPE mood AS ENUM ('sad', 'ok', 'glad')",
                "CREATE TABLE tiny (%s)".formatted(definitions),
                "CREATE TABLE small (%s)".formatted(definitions),
                "CREATE TABLE large (%s)".formatted(definitions),
                "CREATE TABLE parted (%s) PARTITION BY RANGE (id)".formatted(definitions),
                "CREATE TABLE parted_low PARTITION OF parted FOR VALUES FROM (MINVALUE) TO (3)",
                "CREATE TABLE parted_rest PARTITION OF parted DEFAULT"));
        String values = String.join(
                ", ",
                Lists.map(
                        columns,
                        column -> column.name().equals("id")
                                ? "i"
                                : "CASE WHEN (i * i + %d) %% 7 <> 0 THEN %s END"
                                        .formatted(columns.indexOf(column), column.value())));
        Map.of("tiny", 3, "small", 11, "parted", 7, "large", 1100)
                .forEach((table, rows) -> statements.add(
                        "INSERT INTO %s SELECT %s FROM generate_series(1, %d) i".formatted(table, values, rows)));
        for (String key : List.of(
                "(a, b DESC)",
                "(s)",
                "(w)",
                "(n) WHERE a > 1",
                "(d, ts)",
                "(x NULLS FIRST)",
                "(upper(t))",
                "USING gin (arr)",
                "USING gin (j)",
                "USING gist (span)")) {
            statements.add("CREATE INDEX ON small " + key);
            statements.add("CREATE INDEX ON large " + key);
        }
        return statements;
    }

    /** A query with a column of each family, called c0, c1 and so on. */
    private String query(List<Family> result, List<Value> outer, int depth) {
        return switch (choices.below(depth > 0 ? 12 : 7)) {
            case 3, 4 -> grouped(result, outer, depth);
            case 5 -> windowed(result, outer);
            case 6 ->
                "SELECT * FROM (VALUES (%s), (%s)) %s (%s)"
                        .formatted(row(result, outer), row(result, outer), newName(), numbered("c%d", 0, result));
            case 7, 8 ->
                "(%s) %s (%s)"
                        .formatted(
                                query(result, outer, depth - 1),
                                choices.among(
                                        "UNION ALL", "UNION", "INTERSECT", "EXCEPT", "INTERSECT ALL", "EXCEPT ALL"),
                                query(result, outer, depth - 1));
            case 9 ->
                "(%s) ORDER BY %s %s"
                        .formatted(
                                plain(result, outer, depth),
                                totalOrder(result),
                                choices.among(
                                        "LIMIT 3", "OFFSET 2", "LIMIT 4 OFFSET 1", "FETCH FIRST 2 ROWS WITH TIES"));
            case 10 -> with(result, outer, depth);
            case 11 ->
                "SELECT DISTINCT ON (1) * FROM (%s) %s ORDER BY %s"
                        .formatted(query(result, outer, depth - 1), newName(), totalOrder(result));
            default -> plain(result, outer, depth);
        };
    }

    private String plain(List<Family> result, List<Value> outer, int depth) {
        Table from = from(outer, depth);
        List<Value> visible = Lists.concat(from.columns, outer);
        return "SELECT " + (choices.oneIn(6) ? "DISTINCT " : "")
                + selectList(result, family -> expression(family, visible, depth)) + " FROM " + from.sql
                + where(visible, depth);
    }

    private String grouped(List<Family> result, List<Value> outer, int depth) {
        Table from = from(outer, depth);
        List<Value> keys = new ArrayList<>();
        for (int count = choices.below(3); count > 0; count--) {
            keys.add(choices.among(from.columns));
        }
        String list = String.join(", ", Lists.map(keys, Value::sql));
        String grouping = keys.isEmpty()
                ? ""
                : " GROUP BY "
                        + choices.among(
                                        "%1$s",
                                        "%1$s", "ROLLUP (%1$s)", "CUBE (%1$s)", "GROUPING SETS ((%1$s), (), %2$s)")
                                .formatted(list, keys.get(0).sql);
        Function<Family, String> perGroup = family -> family.aggregates().isEmpty() || choices.oneIn(3)
                ? expression(family, keys, 1)
                : aggregate(family, from.columns);
        return "SELECT " + selectList(result, perGroup) + " FROM " + from.sql
                + where(Lists.concat(from.columns, outer), depth) + grouping
                + (choices.oneIn(3) ? " HAVING " + perGroup.apply(BOOL) : "");
    }

    private String aggregate(Family family, List<Value> columns) {
        String template = choices.among(family.aggregates());
        if (choices.oneIn(8)) {
            return "mode() WITHIN GROUP (ORDER BY %s)".formatted(expression(family, columns, 0));
        }
        boolean isOneCall = template.indexOf('(') == template.lastIndexOf('(');
        return fill(template, columns, 1)
                + (isOneCall && choices.oneIn(4) ? " FILTER (WHERE " + expression(BOOL, columns, 1) + ")" : "");
    }

    /** Over one table, whose key breaks the ties that would make a frame of rows depend on chance. */
    private String windowed(List<Family> result, List<Value> outer) {
        String alias = newName();
        Table from = stored(alias, outer);
        return "SELECT " + selectList(result, family -> windowCall(family, from.columns, alias + ".id")) + " FROM "
                + from.sql + where(Lists.concat(from.columns, outer), 0);
    }

    private String windowCall(Family family, List<Value> columns, String key) {
        if (choices.oneIn(3)) {
            return expression(family, columns, 0);
        }
        String partition = choices.oneIn(2) ? "" : "PARTITION BY " + choices.among(columns).sql;
        String unit = choices.among("ROWS", "GROUPS", "RANGE");
        String order = (unit.equals("RANGE") ? column(INT, columns) : choices.among(columns).sql) + direction();
        String frame = choices.among(
                        "UNBOUNDED PRECEDING",
                        "BETWEEN 1 PRECEDING AND 2 FOLLOWING",
                        "BETWEEN 2 PRECEDING AND 1 PRECEDING",
                        "BETWEEN CURRENT ROW AND 1 FOLLOWING")
                + choices.among("", "", " EXCLUDE CURRENT ROW", " EXCLUDE GROUP", " EXCLUDE TIES");
        List<String> aggregates =
                Lists.filter(family.aggregates(), template -> template.matches("\\w+\\((?!DISTINCT)[^(]*"));
        String call;
        if (family.name().equals("long") && choices.oneIn(2)) {
            call = choices.among("rank()", "dense_rank()");
        } else if (!aggregates.isEmpty() && choices.oneIn(2)) {
            call = fill(choices.among(aggregates), columns, 0);
        } else {
            call = choices.among("lag(%s)", "lead(%s, 2)", "first_value(%s)", "last_value(%s)", "nth_value(%s, 2)")
                    .formatted(expression(family, columns, 0));
            unit = "ROWS";
        }
        return "%s OVER (%s ORDER BY %s%s %s %s)"
                .formatted(call, partition, order, unit.equals("ROWS") ? ", " + key : "", unit, frame);
    }

    private String with(List<Family> result, List<Value> outer, int depth) {
        List<Family> families = families();
        String name = newName();
        boolean largeWasFree = largeTableIsFree;
        largeTableIsFree = false;
        String body = query(families, outer, depth - 1);
        largeTableIsFree = largeWasFree;
        String definition = name + " AS " + choices.among("", "MATERIALIZED ", "NOT MATERIALIZED ") + "(" + body + ")";
        if (choices.oneIn(3)) {
            String list = numbered("c%d", 0, families);
            definition =
                    "RECURSIVE %1$s (%2$s, level) AS (SELECT *, 0 FROM (%3$s) seed %4$s SELECT %2$s, level + 1 FROM %1$s WHERE level < 2)"
                            .formatted(name, list, body, choices.among("UNION ALL", "UNION"));
        }
        commonTables.add(new Table(name, resultColumns("", families)));
        String query = "WITH " + definition + " " + plain(result, outer, depth);
        commonTables.remove(commonTables.size() - 1);
        return "SELECT * FROM (" + query + ") " + newName();
    }

    private Table from(List<Value> outer, int depth) {
        Table joined = item(outer, depth);
        for (int joins = choices.below(depth + 1); joins > 0; joins--) {
            String kind = choices.among("JOIN", "LEFT JOIN", "JOIN", "LEFT JOIN", "RIGHT JOIN", "FULL JOIN");
            boolean lateral = (kind.equals("JOIN") || kind.equals("LEFT JOIN")) && choices.oneIn(4);
            Table right = lateral ? lateral(Lists.concat(joined.columns, outer), depth) : item(outer, depth);
            List<Value> both = Lists.concat(joined.columns, right.columns);
            Value key = choices.among(right.columns);
            String condition = column(key.family, joined.columns) + " = " + key.sql
                    + (choices.oneIn(3) ? " AND " + expression(BOOL, both, 1) : "");
            joined = new Table(joined.sql + " " + kind + " " + right.sql + " ON " + condition, both);
        }
        return joined;
    }

    private Table item(List<Value> outer, int depth) {
        if (!commonTables.isEmpty() && choices.oneIn(2)) {
            Table common = choices.among(commonTables);
            String alias = newName();
            return new Table(common.sql + " " + alias, resultColumns(alias, Lists.map(common.columns, Value::family)));
        }
        return depth > 0 && choices.oneIn(3) ? derived(outer, depth) : stored(newName(), outer);
    }

    private Table lateral(List<Value> visible, int depth) {
        if (choices.oneIn(3)) {
            String alias = newName();
            return new Table(
                    "unnest(%s) WITH ORDINALITY %s (c0, c1)"
                            .formatted(expression(Family.named("array"), visible, 1), alias),
                    resultColumns(alias, List.of(INT, Family.named("long"))));
        }
        Table derived = derived(visible, depth);
        return new Table("LATERAL " + derived.sql, derived.columns);
    }

    private Table derived(List<Value> outer, int depth) {
        List<Family> families = families();
        String alias = newName();
        return new Table("(" + query(families, outer, depth - 1) + ") " + alias, resultColumns(alias, families));
    }

    /** The large table is read at most once, and never for each row of another. */
    private Table stored(String alias, List<Value> outer) {
        String table = choices.among(
                "tiny", "small", "small", "parted", outer.isEmpty() && largeTableIsFree ? "large" : "tiny");
        largeTableIsFree &= !table.equals("large");
        List<Value> columns = new ArrayList<>();
        Family.ALL.forEach(family ->
                family.columns().forEach(column -> columns.add(new Value(alias + "." + column.name(), family))));
        return new Table(table + " " + alias, columns);
    }

    private String where(List<Value> visible, int depth) {
        return choices.below(3) == 0 ? "" : " WHERE " + operation(BOOL, visible, Math.max(1, depth));
    }

    private String expression(Family family, List<Value> visible, int depth) {
        return switch (choices.below(depth > 0 ? 8 : 4)) {
            case 0, 1, 2 -> column(family, visible);
            case 3 -> literal(family);
            default -> operation(family, visible, depth);
        };
    }

    private String operation(Family family, List<Value> visible, int depth) {
        int kind = choices.below(depth > 1 ? 10 : 7);
        if (kind > 6) {
            return subquery(family, visible);
        }
        if (kind < 5 && !family.scalars().isEmpty()) {
            return "(" + fill(choices.among(family.scalars()), visible, depth - 1) + ")";
        }
        String template = choices.among(
                "coalesce(@, @)",
                "CASE WHEN {bool} THEN @ ELSE @ END",
                "nullif(@, @)",
                "greatest(@, @)",
                "least(@, @)");
        return "(" + fill(template.replace("@", "{" + family.name() + "}"), visible, depth - 1) + ")";
    }

    private String subquery(Family family, List<Value> visible) {
        boolean largeWasFree = largeTableIsFree;
        largeTableIsFree = false;
        Family compared = family == BOOL ? family() : family;
        String rows = query(List.of(compared), visible, choices.below(2));
        largeTableIsFree = largeWasFree;
        if (family != BOOL) {
            return "((%s) ORDER BY 1 LIMIT 1)".formatted("SELECT * FROM (" + rows + ") " + newName());
        }
        String test = choices.among("EXISTS", "NOT EXISTS", "IN", "NOT IN", "< ANY", ">= ALL");
        return "(%s %s (%s))".formatted(test.endsWith("EXISTS") ? "" : expression(compared, visible, 0), test, rows);
    }

    private String fill(String template, List<Value> visible, int depth) {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(
                        match -> Matcher.quoteReplacement(expression(Family.named(match.group(1)), visible, depth)));
    }

    /** A literal, if no column of the family is in sight. */
    private String column(Family family, List<Value> visible) {
        List<Value> candidates = Lists.filter(visible, value -> value.family == family);
        return candidates.isEmpty() ? literal(family) : choices.among(candidates).sql;
    }

    private String literal(Family family) {
        String text = choices.among(family.literals());
        if (choices.oneIn(12)) {
            return "NULL::" + family.type();
        }
        if (parameterised && choices.oneIn(2)) {
            parameters.add(text);
            return "$" + parameters.size() + "::" + family.type();
        }
        return "'" + text + "'::" + family.type();
    }

    private String row(List<Family> families, List<Value> visible) {
        return String.join(", ", Lists.map(families, family -> expression(family, visible, 1)));
    }

    private static String selectList(List<Family> families, Function<Family, String> value) {
        return IntStream.range(0, families.size())
                .mapToObj(i -> value.apply(families.get(i)) + " AS c" + i)
                .collect(Collectors.joining(", "));
    }

    private static List<Value> resultColumns(String alias, List<Family> families) {
        return IntStream.range(0, families.size())
                .mapToObj(i -> new Value(alias + ".c" + i, families.get(i)))
                .toList();
    }

    private String totalOrder(List<Family> columns) {
        return numbered("%d" + direction(), 1, columns);
    }

    private static String numbered(String pattern, int first, List<Family> columns) {
        return IntStream.range(first, first + columns.size())
                .mapToObj(pattern::formatted)
                .collect(Collectors.joining(", "));
    }

    private String direction() {
        return choices.among("", " DESC", " NULLS FIRST", " DESC NULLS LAST");
    }

    private List<Family> families() {
        return Stream.generate(this::family).limit(1 + choices.below(3)).toList();
    }

    private Family family() {
        return choices.among(choices.oneIn(2) ? Family.ALL : COMMON);
    }

    private String newName() {
        return "x" + names++;
    }
}
