package io.ingotdb.cast.profile;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastResolver;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.CastRule.Trait;
import io.ingotdb.cast.CastTable;
import io.ingotdb.cast.Conversion;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.FloatType;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.string.PaddedCharType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The steps that the engines' rules are made of. Those that can fail return a {@link Rejection}. */
final class Conversions {
    private static final CastResolver RESOLVER = new CastResolver(CastTable.EMPTY);
    private static final CastProfile POSTGRES = new PostgresProfile();

    private Conversions() {}

    /** A conversion of one value, that may need the session. */
    interface Step {
        @Nullable
        Object apply(Object value, Environment environment);
    }

    static CastRule rule(CastContext context, Step step, Trait... traits) {
        return CastRule.only(context, (value, modifier, environment) -> step.apply(value, environment), traits);
    }

    /** PostgreSQL's rule in a context, or null if it has none. */
    static @Nullable CastRule standard(SqlType source, SqlType target, CastContext context) {
        Conversion conversion = RESOLVER.resolve(source, target, context, POSTGRES);
        return conversion == null ? null : conversion.rule();
    }

    /** PostgreSQL's explicit cast, which must exist. */
    static @Nullable Object cast(Object value, SqlType source, SqlType target, Environment environment) {
        return requireNonNull(standard(source, target, CastContext.EXPLICIT))
                .converter()
                .convert(value, SqlType.NO_MODIFIER, environment);
    }

    /** A rule that words its refusals in another way. The wording is given the value. */
    static CastRule reworded(CastRule rule, BiFunction<Object, Rejection, Rejection> wording) {
        return new CastRule(rule.contexts(), rule.traits(), (value, modifier, environment) -> {
            Object result = rule.converter().convert(value, modifier, environment);
            return result instanceof Rejection rejection ? wording.apply(value, rejection) : result;
        });
    }

    /** Any number, exactly; a float as the shortest decimal that reads back as it. */
    static Numeric decimal(Object number) {
        if (number instanceof Numeric exact) {
            return exact;
        } else if (number instanceof Double || number instanceof Float) {
            return (Numeric) Types.NUMERIC.parse(
                    FloatType.format(((Number) number).doubleValue(), number instanceof Float, 1),
                    PlainEnvironment.INSTANCE);
        }
        return Numeric.of(((Number) number).longValue());
    }

    /** Any number as an integer type, rounded in the given way and then checked against the type's range. */
    static Object toInteger(Object number, RoundingMode mode, SqlType target) {
        Numeric value = number instanceof Double approximate && Double.isFinite(approximate)
                ? Numeric.of(new BigDecimal(approximate).setScale(0, mode))
                : decimal(number);
        return value.isFinite()
                ? requireNonNull(cast(value.round(0, mode), Types.NUMERIC, target, PlainEnvironment.INSTANCE))
                : Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "%s out of range", target.sqlName());
    }

    /** Any number as a float or a decimal. */
    static @Nullable Object toFraction(Object number, SqlType target) {
        return cast(decimal(number), Types.NUMERIC, target, PlainEnvironment.INSTANCE);
    }

    /** Text without the padding of {@code character}. */
    static String text(Object value, SqlType source) {
        return source.equals(Types.BPCHAR) ? PaddedCharType.unpad((String) value) : (String) value;
    }
}
