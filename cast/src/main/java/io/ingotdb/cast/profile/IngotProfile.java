package io.ingotdb.cast.profile;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.COMPARISON;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.LENIENT;
import static io.ingotdb.cast.CastRule.Trait.STABLE;
import static io.ingotdb.cast.CastRule.Trait.THROUGH_TEXT;
import static io.ingotdb.cast.Family.BOOLEAN;
import static io.ingotdb.cast.Family.INTEGER;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.TypeSet.types;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRules;
import io.ingotdb.cast.EngineDialect;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TypePair;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The default: PostgreSQL's rules, and where they refuse, text is read as the type it is compared with or stored in. */
class IngotProfile implements EngineDialect {
    private static final TypeSet CHARACTERS = types(Types.TEXT, Types.VARCHAR, Types.BPCHAR);
    private static final TypeSet EXTRA_INTEGERS =
            types(Types.TINYINT, Types.UINT16, Types.UINT32, Types.UINT64, Types.INT128);

    static final CastRules RULES = new CastRules(
            PostgresProfile.PROFILE.rules().standard(),
            RuleTable.of(
                    cast(
                            CHARACTERS,
                            IngotProfile::comparesWithText,
                            COMPARISON.only(),
                            IngotProfile::read,
                            THROUGH_TEXT,
                            STABLE,
                            LENIENT),
                    cast(
                            CHARACTERS,
                            TypeSet.ANY,
                            ASSIGNMENT.only(),
                            IngotProfile::read,
                            THROUGH_TEXT,
                            STABLE,
                            LENIENT)),
            List.of(new CastRules.Meeting(EXTRA_INTEGERS, INTEGER, IMPLICIT.andUp(), IngotProfile::narrowestForBoth)),
            null);

    static final CastProfile PROFILE = new CastProfile("ingot", RULES, new IngotProfile());

    @Override
    public boolean hasAdditions() {
        return true;
    }

    private static Object read(Object text, TypePair pair, Environment environment) {
        Object value = pair.target().read((String) text, environment);
        return value instanceof Rejection rejection ? recoded(rejection) : value;
    }

    /** PostgreSQL's own rules do as much for its three integer types. */
    private static @Nullable SqlType narrowestForBoth(SqlType first, SqlType second) {
        return Stream.of(Types.INT2, Types.UINT16, Types.INT4, Types.UINT32, Types.INT8, Types.UINT64, Types.INT128)
                .filter(wide -> Conversions.standard(first, wide, IMPLICIT) != null
                        && Conversions.standard(second, wide, IMPLICIT) != null)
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
