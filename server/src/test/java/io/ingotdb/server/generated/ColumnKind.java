package io.ingotdb.server.generated;

import java.util.List;

/**
 * A type that migrations give to columns.
 *
 * @param shown its name in the catalogs, without a modifier
 * @param derivation an immutable expression of the same type, in which {@code @} is the column
 */
record ColumnKind(String shown, List<String> spellings, List<String> values, String derivation) {
    static final List<ColumnKind> ALL = List.of(
            new ColumnKind("integer", List.of("int"), List.of("1", "2", "3", "-4", "70000"), "@ + 1"),
            new ColumnKind(
                    "text",
                    List.of("text", "text COLLATE \"C\"", "text COLLATE \"de-x-icu\""),
                    List.of("'a'", "'B'", "'12'", "'ok'", "''"),
                    "lower(@)"),
            new ColumnKind("bigint", List.of("bigint"), List.of("1", "2", "5000000000"), "@ * 2"),
            new ColumnKind("smallint", List.of("smallint"), List.of("1", "2", "0"), "abs(@)"),
            new ColumnKind(
                    "numeric",
                    List.of("numeric", "numeric(8, 2)", "numeric(3)"),
                    List.of("1", "2.50", "3.14159"),
                    "round(@, 1)"),
            new ColumnKind("double precision", List.of("float8"), List.of("1", "2.5"), "@ / 2"),
            new ColumnKind(
                    "character varying",
                    List.of("varchar", "varchar(3)", "varchar(20)"),
                    List.of("'a'", "'1'", "'abcde'"),
                    "trim(@)"),
            new ColumnKind("character", List.of("char(2)"), List.of("'a'", "'1'"), "upper(@)"),
            new ColumnKind("boolean", List.of("boolean"), List.of("true", "false"), "NOT @"),
            new ColumnKind("date", List.of("date"), List.of("'2024-02-29'", "'1999-12-31'"), "@ + 7"),
            new ColumnKind(
                    "timestamp without time zone",
                    List.of("timestamp", "timestamp(0)"),
                    List.of("'2024-02-29 12:00:00.6'", "'1999-12-31'"),
                    "date_trunc('day', @)"),
            new ColumnKind(
                    "timestamp with time zone",
                    List.of("timestamptz"),
                    List.of("'2024-02-29 12:00+02'", "'2000-01-01Z'"),
                    "coalesce(@, 'epoch')"),
            new ColumnKind(
                    "uuid", List.of("uuid"), List.of("'c4ca4238-a0b9-2382-0dcc-509a6f75849b'"), "nullif(@, NULL)"),
            new ColumnKind("jsonb", List.of("jsonb"), List.of("'{\"k\": 1}'", "'[]'", "'1'"), "@ -> 'k'"),
            new ColumnKind("integer[]", List.of("int[]"), List.of("'{1,2}'", "'{}'"), "@[1:1]"),
            new ColumnKind("mood", List.of("mood"), List.of("'ok'", "'sad'"), "greatest(@, 'ok')"),
            new ColumnKind("positive", List.of("positive"), List.of("1", "2", "9"), "@ + 1"),
            new ColumnKind("pair", List.of("pair"), List.of("'(1,a)'", "'(2,)'"), "coalesce(@, @)"));

    /** Integers and text come up more often than the others, so that keys and casts meet columns that fit. */
    static ColumnKind any(Choices choices) {
        return choices.among(choices.oneIn(2) ? ALL : ALL.subList(0, 3));
    }

    static ColumnKind of(Inventory.Column column) {
        return ALL.stream()
                .filter(kind -> kind.shown.equals(column.type()))
                .findAny()
                .orElse(ALL.get(0));
    }
}
