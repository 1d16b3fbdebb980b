package io.ingotdb.functions.untidy;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastResolver;
import io.ingotdb.cast.CastTable;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.Family;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.functions.format.DatePattern;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import java.util.List;

/** The conversions of {@code CAST ... FORMAT}, between text and a number, a date, a time or a timestamp. */
public final class Formats {
    private static final CastResolver STANDARD = new CastResolver(CastTable.EMPTY);

    private Formats() {}

    /** Text is read by the first format that fits it, and written by the first of all. Neither type is a domain. */
    public static Converter converter(SqlType source, SqlType target, List<String> formats) {
        if (Family.TEXT.contains(target)) {
            return Family.of(source).isNumber()
                    ? numberWriter(source, formats.get(0))
                    : momentWriter(source, formats.get(0));
        }
        return Family.of(target).isNumber() ? numberReader(target, formats) : momentReader(target, formats);
    }

    /** Converts a number that was read to the type that is wanted. A fraction is refused, and not rounded off, for an integer. */
    public static Converter fromNumber(SqlType target) {
        Converter standard = standard(Types.NUMERIC, target);
        if (!Family.INTEGER.contains(target)) {
            return standard;
        }
        return (value, modifier, environment) -> {
            Numeric number = (Numeric) value;
            if (number.scale() > 0 && number.compareTo(number.truncate(0)) != 0) {
                return Rejection.of(
                        SqlState.INVALID_TEXT_REPRESENTATION,
                        "invalid input syntax for type %s: \"%s\"",
                        target.sqlName(),
                        number);
            }
            return standard.convert(number, modifier, environment);
        };
    }

    private static Converter numberReader(SqlType target, List<String> formats) {
        List<NumberPattern> patterns = Lists.map(formats, NumberPattern::of);
        Converter fromNumber = fromNumber(target);
        return (text, modifier, environment) -> {
            for (NumberPattern pattern : patterns) {
                Numeric number = pattern.read((String) text);
                if (number != null) {
                    return fromNumber.convert(number, modifier, environment);
                }
            }
            return unfit(SqlState.INVALID_TEXT_REPRESENTATION, text, target, formats);
        };
    }

    private static Converter numberWriter(SqlType source, String format) {
        NumberPattern pattern = NumberPattern.of(format);
        return (value, modifier, environment) ->
                pattern.write((Numeric) Types.NUMERIC.parse(source.format(value, environment), environment));
    }

    private static Converter momentReader(SqlType target, List<String> formats) {
        List<DatePattern> patterns = Lists.map(formats, DatePattern::new);
        for (DatePattern pattern : patterns) {
            if (!pattern.suffices(target)) {
                throw new SqlException(
                        SqlState.INVALID_DATETIME_FORMAT,
                        "format \"%s\" has no field of type %s",
                        pattern.spelling(),
                        target.sqlName());
            }
        }
        return (text, modifier, environment) -> {
            Object refusal = null;
            for (DatePattern pattern : patterns) {
                Object value = pattern.read((String) text, target, environment.timeZone());
                if (value != null && !(value instanceof Rejection)) {
                    return value;
                }
                refusal = refusal == null ? value : refusal;
            }
            return refusal != null ? refusal : unfit(SqlState.INVALID_DATETIME_FORMAT, text, target, formats);
        };
    }

    private static Converter momentWriter(SqlType source, String format) {
        DatePattern pattern = new DatePattern(format);
        boolean isInstant = source.equals(Types.TIMESTAMPTZ);
        Converter toTimestamp = source.equals(Types.DATE) ? standard(source, Types.TIMESTAMP) : Converter.IDENTITY;
        return (value, modifier, environment) -> {
            Object converted = toTimestamp.convert(value, SqlType.NO_MODIFIER, environment);
            if (converted instanceof Long timestamp && Timestamps.isFinite(timestamp)) {
                return pattern.write(timestamp, isInstant ? environment.timeZone() : null);
            }
            return source.format(value, environment);
        };
    }

    private static Converter standard(SqlType source, SqlType target) {
        return requireNonNull(STANDARD.resolve(source, target, CastContext.EXPLICIT, CastProfiles.POSTGRES))
                .rule()
                .converter();
    }

    private static Rejection unfit(SqlState state, Object text, SqlType target, List<String> formats) {
        return Rejection.of(state, "invalid input syntax for type %s: \"%s\"", target.sqlName(), text)
                .detail("The value fits none of the formats %s.", formats);
    }
}
