package io.ingotdb.cast.profile;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.CastRule.Trait;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.TextConverter;
import io.ingotdb.cast.standard.StandardCasts;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The default: PostgreSQL's rules, and where they refuse, text is read as the type it is compared with or stored in. */
final class IngotProfile implements CastProfile {
    @Override
    public String name() {
        return "ingot";
    }

    @Override
    public @Nullable CastRule rule(SqlType source, SqlType target, CastContext context) {
        return StandardCasts.find(source, target);
    }

    @Override
    public @Nullable CastRule lastResort(SqlType source, SqlType target, CastContext context) {
        boolean isText = source.equals(Types.TEXT) || source.equals(Types.VARCHAR) || source.equals(Types.BPCHAR);
        boolean wanted =
                context == CastContext.ASSIGNMENT || (context == CastContext.COMPARISON && comparesWithText(target));
        if (!isText || !wanted) {
            return null;
        }
        Converter reader = new TextConverter(source, target);
        Converter converter = (value, modifier, environment) -> {
            Object result = reader.convert(value, modifier, environment);
            return result instanceof Rejection rejection ? recoded(rejection) : result;
        };
        return CastRule.only(context, converter, Trait.THROUGH_TEXT, Trait.STABLE, Trait.NAMES_ROW);
    }

    /** Two integer types meet in the narrowest that holds both. PostgreSQL's own rules do as much for its three. */
    @Override
    public @Nullable SqlType commonType(SqlType left, SqlType right, CastContext context) {
        if (Family.of(left) != Family.INTEGER
                || Family.of(right) != Family.INTEGER
                || (left.wireType().equals(left) && right.wireType().equals(right))) {
            return null;
        }
        return Stream.of(Types.INT2, Types.UINT16, Types.INT4, Types.UINT32, Types.INT8, Types.UINT64, Types.INT128)
                .filter(wide -> Stream.of(left, right)
                        .allMatch(narrow -> Conversions.standard(narrow, wide, CastContext.IMPLICIT) != null))
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable SqlType additionalType(String spelling) {
        return switch (spelling) {
            case "string", "clob", "long varchar" -> Types.TEXT;
            case "double" -> Types.FLOAT8;
            case "datetime" -> Types.TIMESTAMP;
            case "blob" -> Types.BYTEA;
            case "byte" -> Types.TINYINT;
            case "short", "int16" -> Types.INT2;
            case "int32" -> Types.INT4;
            case "long", "int64" -> Types.INT8;
            default -> Types.extension(spelling);
        };
    }

    private static boolean comparesWithText(SqlType type) {
        return switch (type.category()) {
            case BOOLEAN, NUMERIC, DATETIME, TIMESPAN, ENUM -> true;
            default -> type.equals(Types.UUID);
        };
    }

    private static Rejection recoded(Rejection rejection) {
        if (rejection.is(SqlState.INVALID_DATETIME_FORMAT)
                || rejection.is(SqlState.DATETIME_FIELD_OVERFLOW)
                || rejection.is(SqlState.NUMERIC_VALUE_OUT_OF_RANGE)) {
            return rejection;
        }
        // A domain's constraint or a length is no failure to read, and is reported by the step that applies it.
        return Rejection.of(
                SqlState.INVALID_CHARACTER_VALUE_FOR_CAST,
                rejection.toException().message());
    }
}
