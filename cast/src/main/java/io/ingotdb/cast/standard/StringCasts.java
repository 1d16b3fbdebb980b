package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.CastRule.Trait.RELABEL;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Converter;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.network.InetType;
import io.ingotdb.types.string.NameType;
import io.ingotdb.types.string.PaddedCharType;
import org.jspecify.annotations.Nullable;

/** Casts among the character types, and into them from the few types whose cast differs from their text form. */
final class StringCasts {
    private StringCasts() {}

    static @Nullable CastRule find(SqlType source, SqlType target) {
        if (source instanceof NameType) {
            return fromName(target);
        }
        if (source.category() == TypeCategory.STRING) {
            return fromString(source, target);
        }
        if (target instanceof NameType) {
            return null;
        }
        boolean toText = target.equals(Types.TEXT);
        if (source.equals(Types.CHAR)) {
            return CastRule.from(
                    toText ? IMPLICIT : ASSIGNMENT,
                    (value, modifier, environment) -> source.format(value, environment),
                    INFALLIBLE);
        }
        if (source.equals(Types.BOOL) || source instanceof InetType) {
            return CastRule.from(ASSIGNMENT, (value, modifier, environment) -> value.toString(), INFALLIBLE);
        }
        if (source.equals(Types.TIMESTAMP_NS)) {
            return CastRule.from(
                    ASSIGNMENT,
                    (value, modifier, environment) -> NanoTimestampType.formatExactly((Long) value),
                    INFALLIBLE);
        }
        return source.equals(Types.PG_NODE_TREE) && toText ? CastRule.relabel(IMPLICIT) : null;
    }

    private static @Nullable CastRule fromName(SqlType target) {
        return target.category() == TypeCategory.STRING
                ? unchanged(target.equals(Types.TEXT) ? IMPLICIT : ASSIGNMENT, target)
                : null;
    }

    private static @Nullable CastRule fromString(SqlType source, SqlType target) {
        if (target.equals(Types.CHAR)) {
            return CastRule.from(
                    ASSIGNMENT, (value, modifier, environment) -> target.read((String) value, environment), INFALLIBLE);
        }
        if (target.category() != TypeCategory.STRING) {
            return null;
        }
        boolean padded = source instanceof PaddedCharType;
        if (target instanceof NameType) {
            return CastRule.from(
                    IMPLICIT,
                    (value, modifier, environment) -> {
                        String name = Utf8.truncate((String) value, NameType.MAX_BYTES);
                        return padded ? PaddedCharType.unpad(name) : name;
                    },
                    INFALLIBLE);
        }
        return padded
                ? CastRule.from(
                        IMPLICIT,
                        (value, modifier, environment) -> PaddedCharType.unpad((String) value),
                        INFALLIBLE,
                        MONOTONIC)
                : unchanged(IMPLICIT, target);
    }

    /** Strings that differ in trailing spaces become equal as {@code character}. */
    private static CastRule unchanged(CastContext context, SqlType target) {
        return target instanceof PaddedCharType
                ? CastRule.relabel(context)
                : CastRule.from(context, Converter.IDENTITY, RELABEL, INFALLIBLE, MONOTONIC);
    }
}
