package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;

import io.ingotdb.cast.CastRule;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.extension.ExtensionType;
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
 * conversion through text follow from general rules and are not here. A rule is built when it is asked for, and each
 * family of sources is a class of its own, so nothing is paid for at start-up.
 */
public final class StandardCasts {
    private StandardCasts() {}

    /** A row of the catalog. */
    public record Entry(SqlType source, SqlType target, CastRule rule) {}

    public static @Nullable CastRule find(SqlType source, SqlType target) {
        if (source.equals(target)
                || source instanceof DomainType
                || target instanceof DomainType
                || source instanceof ExtensionType
                || target instanceof ExtensionType) {
            return null;
        }
        if (source instanceof RangeType range) {
            return target.equals(range.multirange())
                    ? CastRule.from(
                            EXPLICIT,
                            (value, modifier, environment) -> range.multirange().make(List.of((Range) value)),
                            INFALLIBLE)
                    : null;
        }
        if (source.category() == TypeCategory.GEOMETRIC && target.category() == TypeCategory.GEOMETRIC) {
            return GeometryCasts.find(source, target);
        }
        if (source instanceof OidType || target instanceof OidType) {
            return IdentifierCasts.find(source, target);
        }
        if (target.category() == TypeCategory.STRING || source.category() == TypeCategory.STRING) {
            return StringCasts.find(source, target);
        }
        if (source.category() == TypeCategory.DATETIME || source.category() == TypeCategory.TIMESPAN) {
            return DateTimeCasts.find(source, target);
        }
        if (source.equals(Types.JSON) || source.equals(Types.JSONB)) {
            return JsonCasts.find(source, target);
        }
        if (source instanceof InetType || source instanceof MacAddressType) {
            return NetworkCasts.find(source, target);
        }
        return source.category() == TypeCategory.NUMERIC && target.category() == TypeCategory.NUMERIC
                ? NumberCasts.find(source, target)
                : BitPatternCasts.find(source, target);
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
