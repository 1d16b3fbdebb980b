package io.ingotdb.functions.extension;

import static java.util.Objects.requireNonNull;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code tsm_system_rows}: TABLESAMPLE by a number of rows. */
@PartOf("tsm_system_rows")
final class RowCountSampling {
    private RowCountSampling() {}

    static Bundle bundle() {
        return new Bundle("tsm_system_rows", "1.0", "TABLESAMPLE method which accepts number of rows as a limit");
    }

    /** The rows that one run of a statement has drawn from each table. */
    private record Drawn(Map<Integer, Set<Object>> rows) {}

    @Builtin(value = "system_rows(tid, int8, oid) -> bool", isVolatile = true)
    static boolean pick(Call call, Object row, @Nullable Long count, int table) {
        if (count == null || count < 0) {
            throw new SqlException(
                    SqlState.INVALID_TABLESAMPLE_ARGUMENT,
                    count == null ? "TABLESAMPLE parameter cannot be null" : "sample size must not be negative");
        }
        return call.memoized(count, Drawn.class, key -> new Drawn(new HashMap<>()))
                .rows()
                .computeIfAbsent(table, key -> draw(call, table, count))
                .contains(row);
    }

    private static Set<Object> draw(Call call, int table, long count) {
        String query = "SELECT ctid FROM ONLY " + Types.REGCLASS.format(table, call.session())
                + " ORDER BY pg_catalog.gen_random_uuid() LIMIT " + count;
        return Set.copyOf(Lists.map(call.session().run(query, true).rows(), row -> requireNonNull(row[0])));
    }
}
