package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Converter;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.number.FloatType;
import io.ingotdb.types.number.IntegerType;
import io.ingotdb.types.number.NumericType;
import io.ingotdb.types.number.WideIntegerType;
import org.jspecify.annotations.Nullable;

/** Casts between {@code json} and {@code jsonb}, and from a {@code jsonb} scalar. JSON's null becomes SQL's. */
final class JsonCasts {
    private JsonCasts() {}

    static @Nullable CastRule find(SqlType source, SqlType target) {
        if (source.equals(Types.JSON)) {
            return target.equals(Types.JSONB)
                    ? CastRule.from(
                            ASSIGNMENT, (value, modifier, environment) -> target.read((String) value, environment))
                    : null;
        }
        if (target.equals(Types.JSON)) {
            return CastRule.from(ASSIGNMENT, (value, modifier, environment) -> value.toString(), INFALLIBLE);
        }
        if (target.equals(Types.BOOL)) {
            return CastRule.from(
                    EXPLICIT,
                    (value, modifier, environment) -> value instanceof Jsonb.JsonBoolean truth
                            ? Boolean.valueOf(truth.value())
                            : otherKind((Jsonb) value, target));
        }
        if (!(target instanceof IntegerType
                || target instanceof WideIntegerType
                || target instanceof FloatType
                || target instanceof NumericType)) {
            return null;
        }
        Converter fromNumeric = NumberCasts.fromDecimal(Types.NUMERIC, target).converter();
        return CastRule.from(
                EXPLICIT,
                (value, modifier, environment) -> value instanceof Jsonb.JsonNumber number
                        ? fromNumeric.convert(number.value(), modifier, environment)
                        : otherKind((Jsonb) value, target));
    }

    private static @Nullable Rejection otherKind(Jsonb value, SqlType target) {
        if (value instanceof Jsonb.JsonNull) {
            return null;
        }
        return Rejection.of(
                SqlState.INVALID_PARAMETER_VALUE,
                "cannot cast jsonb %s to type %s",
                value instanceof Jsonb.JsonNumber ? "numeric" : value.typeName(),
                target.sqlName());
    }
}
