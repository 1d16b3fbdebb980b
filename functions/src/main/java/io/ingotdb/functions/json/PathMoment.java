package io.ingotdb.functions.json;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.functions.format.TemplatedMoment;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.jsonpath.PathStep;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date or time inside a path. A {@code timestamptz} keeps the offset that it was written with. */
record PathMoment(SqlType type, Object value, int offset) {
    private static final Pattern ISO = Pattern.compile(
            "(?<date>\\d{4,}-\\d\\d?-\\d\\d?)?(?:(?:^|[ T])(?<time>\\d\\d?:\\d\\d?:\\d\\d?(?:\\.\\d{1,6})?)(?<zone> ?[-+]\\d\\d?(?::\\d\\d)?|Z| ?[A-Z]{3,5})?)?");

    static PathMoment read(PathStep.Call call, Object item, PathEvaluator evaluator) {
        PathStep.Method method = call.method();
        if (!(item instanceof Jsonb.JsonString string)) {
            throw PathMethods.misapplied(SqlState.INVALID_ARGUMENT_FOR_SQL_JSON_DATETIME_FUNCTION, method, "a string");
        }
        if (method == PathStep.Method.DATETIME && !call.arguments().isEmpty()) {
            return templated(
                    string.value(), ((Jsonb.JsonString) call.arguments().get(0)).value(), evaluator);
        }
        PathMoment moment = iso(string.value(), evaluator.session);
        SqlType wanted = moment == null
                ? null
                : switch (method) {
                    case DATE -> Types.DATE;
                    case TIME -> Types.TIME;
                    case TIME_TZ -> Types.TIMETZ;
                    case TIMESTAMP -> Types.TIMESTAMP;
                    case TIMESTAMP_TZ -> Types.TIMESTAMPTZ;
                    default -> moment.type;
                };
        PathMoment converted = moment == null || wanted == null ? null : moment.as(wanted, evaluator);
        if (converted == null) {
            throw new SqlException(
                    SqlState.INVALID_ARGUMENT_FOR_SQL_JSON_DATETIME_FUNCTION,
                    "%s format is not recognized: \"%s\"",
                    method.spelling(),
                    string.value());
        }
        return call.arguments().isEmpty()
                ? converted
                : converted.rounded(call.arguments().get(0).toString(), method);
    }

    private static PathMoment templated(String text, String template, PathEvaluator evaluator) {
        Function<String, TemplatedMoment> reader =
                evaluator.neverSilenced(() -> TemplatedMoment.reader(template, evaluator.session.timeZone()));
        TemplatedMoment moment = reader.apply(text);
        return new PathMoment(moment.type(), moment.value(), moment.offset());
    }

    static @Nullable PathMoment iso(String text, Environment environment) {
        Matcher parts = ISO.matcher(text.strip());
        if (!parts.matches() || text.isBlank()) {
            return null;
        }
        boolean zoned = parts.group("zone") != null;
        SqlType type;
        if (parts.group("time") == null) {
            type = Types.DATE;
        } else if (parts.group("date") == null) {
            type = zoned ? Types.TIMETZ : Types.TIME;
        } else if (zoned) {
            type = Types.TIMESTAMPTZ;
        } else {
            type = Types.TIMESTAMP;
        }
        Object value = type.read(text, environment);
        int offset = zoned
                        && Types.TIMETZ.read(text.replaceFirst("(?<=\\d)T", " "), environment)
                                instanceof TimeWithZone time
                ? time.offset()
                : 0;
        return value instanceof Rejection ? null : new PathMoment(type, value, offset);
    }

    String text() {
        return JsonEncoder.isoText(type, value, new Zone.Fixed("", "", offset));
    }

    /** Null if one has a date and the other has not. */
    @Nullable
    Integer compareWith(PathMoment other, PathEvaluator evaluator) {
        List<SqlType> family = hasDate(type)
                ? List.of(Types.DATE, Types.TIMESTAMP, Types.TIMESTAMPTZ)
                : List.of(Types.TIME, Types.TIMETZ);
        if (!family.contains(other.type)) {
            return null;
        }
        SqlType common = family.get(Math.max(family.indexOf(type), family.indexOf(other.type)));
        Object left = convert(common, evaluator);
        Object right = other.convert(common, evaluator);
        // Only a date can be too late to be a timestamp.
        if (left instanceof Rejection) {
            return 1;
        }
        return right instanceof Rejection ? -1 : common.compare(requireNonNull(left), requireNonNull(right));
    }

    private @Nullable PathMoment as(SqlType wanted, PathEvaluator evaluator) {
        boolean possible = wanted.equals(type)
                || (hasDate(wanted)
                        ? hasDate(type)
                        : !type.equals(Types.DATE) && !(type.equals(Types.TIMESTAMP) && wanted.equals(Types.TIMETZ)));
        if (!possible) {
            return null;
        }
        Object converted = Rejection.orThrow(requireNonNull(convert(wanted, evaluator)));
        return new PathMoment(
                wanted,
                converted,
                wanted.equals(Types.TIMESTAMPTZ) && !type.equals(wanted)
                        ? Timestamps.offset((Long) converted, evaluator.session.timeZone())
                        : offset);
    }

    private @Nullable Object convert(SqlType wanted, PathEvaluator evaluator) {
        if (hasZone(type) != hasZone(wanted) && !evaluator.usesZone) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "cannot convert value from %s to %s without time zone usage",
                            type.name(),
                            wanted.name())
                    .hint("Use *_tz() function for time zone support.");
        }
        return requireNonNull(evaluator
                        .session
                        .catalog()
                        .casts()
                        .resolve(type, wanted, CastContext.EXPLICIT, CastProfiles.POSTGRES))
                .apply(value, SqlType.NO_MODIFIER, evaluator.session);
    }

    private PathMoment rounded(String precision, PathStep.Method method) {
        if (Types.INT4.read(precision, PlainEnvironment.INSTANCE) instanceof Rejection) {
            throw new SqlException(
                    SqlState.INVALID_ARGUMENT_FOR_SQL_JSON_DATETIME_FUNCTION,
                    "time precision of jsonpath item method .%s() is out of range for type integer",
                    method.spelling());
        }
        return new PathMoment(
                type,
                Rejection.orThrow(type.applyModifier(value, type.encodeModifier(List.of(precision)), true)),
                offset);
    }

    private static boolean hasDate(SqlType type) {
        return !type.equals(Types.TIME) && !type.equals(Types.TIMETZ);
    }

    private static boolean hasZone(SqlType type) {
        return type.equals(Types.TIMETZ) || type.equals(Types.TIMESTAMPTZ);
    }
}
