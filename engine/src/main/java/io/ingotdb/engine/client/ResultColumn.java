package io.ingotdb.engine.client;

import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of a statement's result.
 *
 * @param table the oid of the table that it comes straight from, or 0
 * @param number its number in that table, from 1; or 0
 */
public record ResultColumn(String name, SqlType type, int modifier, int table, int number) {
    public static ResultColumn text(String name) {
        return of(name, Types.TEXT);
    }

    public static ResultColumn of(String name, SqlType type) {
        return new ResultColumn(name, type, SqlType.NO_MODIFIER, 0, 0);
    }

    public static @Nullable List<ResultColumn> of(@Nullable List<Field> fields) {
        return fields == null
                ? null
                : fields.stream()
                        .map(field ->
                                new ResultColumn(field.name(), field.type().base(), field.modifier(), 0, 0))
                        .toList();
    }

    public Field field() {
        return new Field(name, type, modifier);
    }
}
