package io.ingotdb.executor.copy;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of a table that a COPY reads or writes. */
final class CopyColumns {
    private CopyColumns() {}

    /** The positions of the named columns; with no names, of all that are not generated. */
    static int[] positions(Relation table, List<String> names) {
        if (names.isEmpty()) {
            return IntStream.range(0, table.columns().size())
                    .filter(i -> !table.column(i).dropped() && !table.column(i).isGenerated())
                    .toArray();
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (table.position(name) < 0) {
                throw undefined(name, table);
            } else if (table.column(table.position(name)).isGenerated()) {
                throw new SqlException(SqlState.INVALID_COLUMN_REFERENCE, "column \"%s\" is a generated column", name)
                        .detail("Generated columns cannot be used in COPY.");
            } else if (!seen.add(name)) {
                throw new SqlException(SqlState.DUPLICATE_COLUMN, "column \"%s\" specified more than once", name);
            }
        }
        return names.stream().mapToInt(table::position).toArray();
    }

    static List<Field> fields(Relation table, int[] positions) {
        return Arrays.stream(positions)
                .mapToObj(position -> table.column(position).field())
                .toList();
    }

    static SqlException undefined(String column, @Nullable Relation table) {
        return new SqlException(
                SqlState.UNDEFINED_COLUMN,
                "column \"%s\"%s does not exist",
                column,
                table == null ? "" : " of relation \"" + table.name() + "\"");
    }
}
