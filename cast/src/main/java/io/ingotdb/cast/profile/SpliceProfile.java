package io.ingotdb.cast.profile;

import static io.ingotdb.cast.CastContext.COMPARISON;
import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.LENIENT;
import static io.ingotdb.cast.CastRule.Trait.STABLE;
import static io.ingotdb.cast.Family.BINARY;
import static io.ingotdb.cast.Family.BITS;
import static io.ingotdb.cast.Family.BOOLEAN;
import static io.ingotdb.cast.Family.DATE;
import static io.ingotdb.cast.Family.DECIMAL;
import static io.ingotdb.cast.Family.INTEGER;
import static io.ingotdb.cast.Family.TEXT;
import static io.ingotdb.cast.Family.TIME;
import static io.ingotdb.cast.Family.TIMESTAMP;
import static io.ingotdb.cast.RuleRow.asPostgres;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.RuleRow.refuse;
import static io.ingotdb.cast.TypeSet.types;
import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRules;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TypePair;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.number.NumericType;
import io.ingotdb.types.string.BitString;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splice Machine: the standard's matrix of casts. LONG VARCHAR and CLOB are both {@code text} here. */
final class SpliceProfile extends EngineProfile {
    private static final TypeSet CHAR = types(Types.BPCHAR);
    private static final TypeSet COLUMN_TEXT = types(Types.BPCHAR, Types.VARCHAR);

    /** CHAR, VARCHAR, or a quoted literal, which counts as CHAR. */
    private static final TypeSet SHORT_TEXT = COLUMN_TEXT.or(types(Types.UNKNOWN));

    private static final TypeSet EXACT = INTEGER.or(DECIMAL);
    private static final TypeSet MOMENT = DATE.or(TIME, TIMESTAMP);
    private static final Set<CastContext> IN_CAST = EXPLICIT.only();

    private static final RuleTable TABLE = RuleTable.of(
            // The matrix.
            asPostgres(BOOLEAN, BOOLEAN.or(TEXT), IN_CAST),
            cast(FRACTION, INTEGER, CAST_OR_INSERT, Conversions::towardZero),
            cast(FRACTION, DECIMAL, CAST_OR_INSERT, SpliceProfile::cutToScale),
            asPostgres(NUMBER, NUMBER, IN_CAST),
            cast(EXACT, CHAR, IN_CAST, SpliceProfile::allDigits),
            asPostgres(TEXT, TEXT, IN_CAST),
            cast(TEXT, BOOLEAN, IN_CAST, value -> truth((String) value)),
            cast(SHORT_TEXT, EXACT, IN_CAST, SpliceProfile::parseNumber),
            cast(SHORT_TEXT, MOMENT, IN_CAST, SpliceProfile::parseMoment, STABLE),
            asPostgres(MOMENT, SHORT_TEXT, IN_CAST),
            asPostgres(DATE, DATE.or(TIMESTAMP), IN_CAST),
            asPostgres(TIME, TIME, IN_CAST),
            cast(
                    TIME,
                    TIMESTAMP,
                    IN_CAST,
                    (value, pair, environment) -> Conversions.cast(
                            today(environment) + (Long) value, Types.TIMESTAMP, pair.target(), environment),
                    STABLE),
            asPostgres(TIMESTAMP, MOMENT, IN_CAST),
            asPostgres(BINARY, BINARY, IN_CAST),
            asPostgres(BITS, BITS, IN_CAST),
            cast(BITS, BINARY, IN_CAST, value -> bytes((BitString) value), INFALLIBLE),
            refuse(TypeSet.ANY, TypeSet.ANY, IN_CAST),
            // Joins.
            cast(COLUMN_TEXT, BOOLEAN, COMPARISON.only(), value -> truthOrDigit((String) value), STABLE, LENIENT),
            cast(COLUMN_TEXT, MOMENT, COMPARISON.only(), SpliceProfile::parseMoment, STABLE, LENIENT));

    static CastProfile create() {
        return new SpliceProfile()
                .profile(
                        "splice",
                        new CastRules.Engine(
                                NUMBER.or(BOOLEAN, TEXT, MOMENT, BINARY, BITS), TABLE, List.of(), Map.of()));
    }

    @Override
    public SqlType stringType() {
        return Types.VARCHAR;
    }

    /** A fraction that does not fit is cut off, not rounded. */
    private static Converter cutToScale(SqlType source, SqlType target) {
        Converter toDecimal = requireNonNull(Conversions.postgres(source, target));
        return (value, modifier, environment) -> cut(toDecimal.convert(value, modifier, environment), modifier);
    }

    private static @Nullable Object cut(@Nullable Object value, int modifier) {
        return value instanceof Numeric exact && modifier != SqlType.NO_MODIFIER
                ? exact.truncate(NumericType.scale(modifier))
                : value;
    }

    /** A number is not cut to the length of its CHAR, as a string would be. */
    private static Converter allDigits(SqlType source, SqlType target) {
        return (value, modifier, environment) -> target.read(source.format(value, environment), modifier, environment);
    }

    private static @Nullable Object truth(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            case "unknown" -> null;
            default -> unreadable(text, Types.BOOL);
        };
    }

    private static @Nullable Object truthOrDigit(String text) {
        return switch (text.strip()) {
            case "1" -> true;
            case "0" -> false;
            default -> truth(text);
        };
    }

    private static Converter parseNumber(SqlType source, SqlType target) {
        return (text, modifier, environment) -> {
            Object number = Types.NUMERIC.read((String) text, environment);
            if (number instanceof Rejection) {
                return unreadable(text, target);
            }
            return INTEGER.contains(target)
                    ? Conversions.toInteger(number, RoundingMode.DOWN, target)
                    : cut(number, modifier);
        };
    }

    private static Object parseMoment(Object text, TypePair pair, Environment environment) {
        Object moment = pair.target().read((String) text, environment);
        if (!(moment instanceof Rejection)) {
            return moment;
        }
        return Rejection.of(
                        SqlState.INVALID_DATETIME_FORMAT,
                        "The syntax of the string representation of a datetime value is incorrect.")
                .detail("The value is \"%s\".", text);
    }

    private static Rejection unreadable(Object text, SqlType target) {
        return Rejection.of(
                        SqlState.INVALID_CHARACTER_VALUE_FOR_CAST,
                        "Invalid character string format for type %s.",
                        target.sqlName().toUpperCase(Locale.ROOT))
                .detail("The value is \"%s\".", text);
    }

    private static long today(Environment environment) {
        return Timestamps.date(Timestamps.toLocal(environment.transactionStart(), environment.timeZone()))
                * Timestamps.DAY;
    }

    private static byte[] bytes(BitString bits) {
        byte[] bytes = new byte[(bits.length() + Byte.SIZE - 1) / Byte.SIZE];
        for (int i = 0; i < bits.length(); i++) {
            bytes[i / Byte.SIZE] |= (byte) (bits.get(i) ? 0x80 >> (i % Byte.SIZE) : 0);
        }
        return bytes;
    }
}
