package io.ingotdb.cast.profile;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.CastRule.Trait;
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
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splice Machine: the standard's matrix of casts. LONG VARCHAR and CLOB are both {@code text} here. */
final class SpliceProfile extends EngineProfile {
    private static final Set<Family> FAMILIES =
            EnumSet.complementOf(EnumSet.of(Family.OTHER, Family.JSON, Family.LIST, Family.STRUCT));

    SpliceProfile(CastProfile fallback) {
        super(fallback);
    }

    @Override
    public String name() {
        return "splice";
    }

    @Override
    Set<Family> families() {
        return FAMILIES;
    }

    /** A fraction that does not fit is cut off, not rounded. */
    @Override
    public Object applyModifier(SqlType type, Object value, int modifier, CastContext context) {
        return super.applyModifier(
                type,
                value instanceof Numeric exact && type.equals(Types.NUMERIC)
                        ? exact.truncate(NumericType.scale(modifier))
                        : value,
                modifier,
                context);
    }

    @Override
    @Nullable
    CastRule engineRule(SqlType source, SqlType target, CastContext context) {
        Family from = Family.of(source);
        Family to = Family.of(target);
        if (context == CastContext.EXPLICIT) {
            return isInMatrix(source, target) ? allowed(source, target) : CastRule.REFUSED;
        } else if (context == CastContext.ASSIGNMENT && from.isNumber() && to == Family.INTEGER) {
            return Conversions.rule(
                    context, (value, environment) -> Conversions.toInteger(value, RoundingMode.DOWN, target));
        }
        boolean joins = context == CastContext.COMPARISON
                && isShortText(source)
                && !source.equals(Types.UNKNOWN)
                && (to == Family.BOOLEAN || isMoment(to));
        return joins
                ? Conversions.rule(
                        context,
                        (value, environment) -> parse((String) value, target, true, environment),
                        Trait.STABLE,
                        Trait.NAMES_ROW)
                : null;
    }

    private static boolean isInMatrix(SqlType source, SqlType target) {
        Family to = Family.of(target);
        return switch (Family.of(source)) {
            case BOOLEAN -> to == Family.BOOLEAN || to == Family.TEXT;
            case INTEGER, DECIMAL -> to.isNumber() || target.equals(Types.BPCHAR);
            case FLOAT -> to.isNumber();
            case TEXT ->
                to == Family.BOOLEAN
                        || to == Family.TEXT
                        || (isShortText(source) && (to == Family.INTEGER || to == Family.DECIMAL || isMoment(to)));
            case DATE, TIME -> isShortText(target) || to == Family.of(source) || to == Family.TIMESTAMP;
            case TIMESTAMP -> isShortText(target) || isMoment(to);
            case BITS -> to == Family.BITS || to == Family.BINARY;
            default -> to == Family.of(source);
        };
    }

    /** Null where PostgreSQL converts in the same way. */
    private static @Nullable CastRule allowed(SqlType source, SqlType target) {
        Family from = Family.of(source);
        Family to = Family.of(target);
        CastContext context = CastContext.EXPLICIT;
        if (from == Family.TEXT && to != Family.TEXT) {
            return Conversions.rule(
                    context,
                    (value, environment) -> parse((String) value, target, false, environment),
                    isMoment(to) ? new Trait[] {Trait.STABLE} : new Trait[0]);
        } else if (from != Family.INTEGER && from.isNumber() && to == Family.INTEGER) {
            return Conversions.rule(
                    context, (value, environment) -> Conversions.toInteger(value, RoundingMode.DOWN, target));
        } else if (from == Family.TIME && to == Family.TIMESTAMP) {
            return Conversions.rule(
                    context,
                    (value, environment) ->
                            Conversions.cast(today(environment) + (Long) value, Types.TIMESTAMP, target, environment),
                    Trait.STABLE);
        }
        return from == Family.BITS && to == Family.BINARY
                ? Conversions.rule(context, (value, environment) -> bytes((BitString) value), Trait.INFALLIBLE)
                : null;
    }

    /** @param joins whether this is for a join, where 1 and 0 are booleans too */
    private static @Nullable Object parse(String text, SqlType target, boolean joins, Environment environment) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        Family to = Family.of(target);
        if (to == Family.BOOLEAN
                && (word.equals("true")
                        || word.equals("false")
                        || word.equals("unknown")
                        || (joins && (word.equals("1") || word.equals("0"))))) {
            return word.equals("unknown") ? null : target.read(word, environment);
        }
        Object value = to == Family.BOOLEAN ? null : (to.isNumber() ? Types.NUMERIC : target).read(text, environment);
        if (value != null && !(value instanceof Rejection)) {
            return to == Family.INTEGER ? Conversions.toInteger(value, RoundingMode.DOWN, target) : value;
        }
        Rejection rejection = isMoment(to)
                ? Rejection.of(
                        SqlState.INVALID_DATETIME_FORMAT,
                        "The syntax of the string representation of a datetime value is incorrect.")
                : Rejection.of(
                        SqlState.INVALID_CHARACTER_VALUE_FOR_CAST,
                        "Invalid character string format for type %s.",
                        target.sqlName().toUpperCase(Locale.ROOT));
        return rejection.detail("The value is \"%s\".", text);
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

    /** CHAR, VARCHAR, or a quoted literal, which counts as CHAR. */
    private static boolean isShortText(SqlType type) {
        return Family.of(type) == Family.TEXT && !type.equals(Types.TEXT);
    }

    private static boolean isMoment(Family family) {
        return family == Family.DATE || family == Family.TIME || family == Family.TIMESTAMP;
    }
}
