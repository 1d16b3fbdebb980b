package io.ingotdb.cast;

import io.ingotdb.types.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table of casts. It is read from the top, and the first row that applies decides. */
public record RuleTable(List<RuleRow> rows) implements CastTable {
    public static RuleTable of(RuleRow... rows) {
        return new RuleTable(List.of(rows));
    }

    /** For a table with one rule for each pair, whatever its contexts, as {@code pg_cast} has. */
    @Override
    public @Nullable CastRule find(SqlType source, SqlType target) {
        for (RuleRow row : rows) {
            if (row.covers(source, target)) {
                return row.ruleFor(source, target);
            }
        }
        return null;
    }

    public @Nullable CastRule find(SqlType source, SqlType target, CastContext context) {
        for (RuleRow row : rows) {
            if (row.contexts().contains(context) && row.covers(source, target)) {
                return row.ruleFor(source, target);
            }
        }
        return null;
    }
}
