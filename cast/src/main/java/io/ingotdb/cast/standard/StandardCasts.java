package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.network.InetType;
import io.ingotdb.types.network.MacAddressType;
import io.ingotdb.types.range.Range;
import io.ingotdb.types.range.RangeType;
import io.ingotdb.types.scalar.OidType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The casts between different types that PostgreSQL lists in {@code pg_cast}. Domains, arrays, modifiers and
 * conversion through text follow from general rules and are not here. Each family of types has a table in a class
 * of its own, which is loaded when it is first asked.
 */
public final class StandardCasts {
    private StandardCasts() {}

    /** A row of the catalog. */
    public record Entry(SqlType source, SqlType target, CastRule rule) {}

    public static @Nullable CastRule find(SqlType source, SqlType target) {
        if (source.equals(target)) {
            return null;
        } else if (source instanceof RangeType range && target.equals(range.multirange())) {
            return CastRule.from(
                    EXPLICIT,
                    (value, modifier, environment) -> range.multirange().make(List.of((Range) value)),
                    INFALLIBLE);
        }
        return tableFor(source, target).find(source, target);
    }

    /** The one table that could list a pair. */
    private static RuleTable tableFor(SqlType source, SqlType target) {
        if (source instanceof OidType || target instanceof OidType) {
            return IdentifierCasts.TABLE;
        } else if (target.category() == TypeCategory.STRING || source.category() == TypeCategory.STRING) {
            return StringCasts.TABLE;
        } else if (source.category() == TypeCategory.DATETIME || source.category() == TypeCategory.TIMESPAN) {
            return DateTimeCasts.TABLE;
        } else if (source.equals(Types.JSON) || source.equals(Types.JSONB)) {
            return JsonCasts.TABLE;
        } else if (source.category() == TypeCategory.GEOMETRIC) {
            return GeometryCasts.TABLE;
        } else if (source instanceof InetType || source instanceof MacAddressType) {
            return NetworkCasts.TABLE;
        } else if (source.category() == TypeCategory.NUMERIC && target.category() == TypeCategory.NUMERIC) {
            return NumberCasts.TABLE;
        }
        return BitPatternCasts.TABLE;
    }

    /** The casts among PostgreSQL's own types. */
    public static List<Entry> all() {
        return among(Types.all());
    }

    public static List<Entry> among(List<SqlType> types) {
        List<Entry> entries = new ArrayList<>();
        for (SqlType source : types) {
            for (SqlType target : types) {
                CastRule rule = find(source, target);
                if (rule != null) {
                    entries.add(new Entry(source, target, rule));
                }
            }
        }
        return entries;
    }
}
