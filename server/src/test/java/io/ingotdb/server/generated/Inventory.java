package io.ingotdb.server.generated;

import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a database holds at one step of a migration, so that the next step can name things that exist. */
record Inventory(List<Relation> relations, Map<String, List<String>> names) {
    private static final String COLUMNS = """
            SELECT c.relname, c.relkind, a.attname, format_type(a.atttypid, NULL)
            FROM (SELECT * FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p', 'v', 'm')) c
            JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
            ORDER BY c.relname, a.attnum""";
    private static final String NAMES = """
            SELECT 'index', relname::text FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind IN ('i', 'I')
            UNION ALL SELECT 'sequence', relname FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind = 'S'
            UNION ALL SELECT 'function', 'f' || n FROM generate_series(0, 200) n WHERE to_regproc('f' || n) IS NOT NULL
            UNION ALL SELECT 'constraint ' || conrelid::regclass, conname FROM pg_constraint WHERE connamespace = 'public'::regnamespace
            UNION ALL SELECT 'trigger ' || tgrelid::regclass, tgname FROM pg_trigger WHERE NOT tgisinternal
            ORDER BY 1, 2""";

    record Relation(String name, String kind, List<Column> columns) {
        boolean isTable() {
            return kind.equals("r") || kind.equals("p");
        }
    }

    record Column(String name, String type) {}

    static Inventory of(Database database) {
        Map<String, Relation> relations = new LinkedHashMap<>();
        for (List<String> row : database.rows(COLUMNS)) {
            relations
                    .computeIfAbsent(row.get(0), name -> new Relation(name, row.get(1), new ArrayList<>()))
                    .columns
                    .add(new Column(row.get(2), row.get(3)));
        }
        Map<String, List<String>> names = new HashMap<>();
        database.rows(NAMES)
                .forEach(row -> names.computeIfAbsent(row.get(0), kind -> new ArrayList<>())
                        .add(row.get(1)));
        return new Inventory(List.copyOf(relations.values()), names);
    }

    /** The objects of a kind, or if there are none a name that nothing has. */
    List<String> named(String kind) {
        return names.getOrDefault(kind, List.of("missing"));
    }

    /** Statements that read every table, view and function. */
    List<String> readings() {
        return Lists.concat(
                Lists.map(relations, relation -> "TABLE " + relation.name),
                Lists.map(names.getOrDefault("function", List.of()), name -> "SELECT * FROM " + name + "()"));
    }
}
