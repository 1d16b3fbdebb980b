package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.EXPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.TypeSet.types;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TextConverter;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.json.Jsonb;
import org.jspecify.annotations.Nullable;

/** Casts between {@code json} and {@code jsonb}, and from a {@code jsonb} scalar. JSON's null becomes SQL's. */
final class JsonCasts {
    private static final TypeSet JSONB = types(Types.JSONB);

    static final RuleTable TABLE = RuleTable.of(
            cast(types(Types.JSON), JSONB, ASSIGNMENT.andUp(), TextConverter::new),
            cast(JSONB, types(Types.JSON), ASSIGNMENT.andUp(), value -> value.toString(), INFALLIBLE),
            cast(JSONB, types(Types.BOOL), EXPLICIT.only(), JsonCasts::toBoolean),
            cast(JSONB, NumberCasts.NUMBERS, EXPLICIT.only(), JsonCasts::toNumber));

    private JsonCasts() {}

    private static @Nullable Object toBoolean(Object value) {
        return value instanceof Jsonb.JsonBoolean truth
                ? Boolean.valueOf(truth.value())
                : otherKind((Jsonb) value, Types.BOOL);
    }

    private static Converter toNumber(SqlType source, SqlType target) {
        CastRule rule = NumberCasts.TABLE.find(Types.NUMERIC, target);
        Converter fromNumeric = rule == null ? Converter.IDENTITY : rule.converter();
        return (value, modifier, environment) -> value instanceof Jsonb.JsonNumber number
                ? fromNumeric.convert(number.value(), modifier, environment)
                : otherKind((Jsonb) value, target);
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
