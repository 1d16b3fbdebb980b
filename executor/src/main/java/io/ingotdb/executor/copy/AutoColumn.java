package io.ingotdb.executor.copy;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.Family;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.untidy.Convention;
import io.ingotdb.functions.untidy.DateForms;
import io.ingotdb.functions.untidy.Formats;
import io.ingotdb.functions.untidy.Guess;
import io.ingotdb.functions.untidy.NumberPattern;
import io.ingotdb.functions.untidy.Readings;
import io.ingotdb.functions.untidy.ValueKind;
import io.ingotdb.types.DateStyle;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.number.Numeric;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column of FORMAT auto. The decimal mark or the order of dates is settled only when a value is met that depends on it,
 * and then by looking ahead. From there on a value that contradicts it is refused, so none is ever read in the other way.
 */
final class AutoColumn {
    private static final List<DateStyle> EVERY_ORDER = Stream.of(DateStyle.Order.values())
            .map(order -> new DateStyle(DateStyle.Format.ISO, order))
            .toList();

    final Field field;

    /** Its place among a record's cells. */
    final int cell;

    private final ExecutionContext session;
    private final SqlType base;
    private final Family family;
    private final Function<ValueKind, Guess.Settlement> survey;
    private final DateForms forms = new DateForms();
    private final @Nullable Converter fromNumber;

    /** Applies the modifier, and the constraints of a domain. */
    private final Conversion fitting;

    private final Set<Convention> given;
    private @Nullable Convention settled;

    /** The survey looks through the column's values to settle the conventions of a kind. */
    AutoColumn(
            ExecutionContext session,
            Field field,
            int cell,
            Set<Convention> given,
            Function<ValueKind, Guess.Settlement> survey) {
        this.session = session;
        this.field = field;
        this.cell = cell;
        this.given = given;
        this.survey = survey;
        base = field.type().base();
        boolean isMoney = base.equals(Types.MONEY);
        family = isMoney ? Family.DECIMAL : Family.of(base);
        fromNumber = family.isNumber() ? Formats.fromNumber(base) : null;
        fitting = requireNonNull(
                session.catalog().casts().resolve(base, field.type(), CastContext.ASSIGNMENT, CastProfiles.POSTGRES));
    }

    private static SqlException ambiguous(String column, Guess.Settlement settlement, Guess.Doubt doubt) {
        boolean ofDates = ValueKind.DATE.conventions().contains(doubt.rival());
        return new SqlException(
                        ofDates ? SqlState.INVALID_DATETIME_FORMAT : SqlState.INVALID_CHARACTER_VALUE_FOR_CAST,
                        "the %s in column \"%s\", such as \"%s\", can be read in two ways",
                        ofDates ? "dates" : "numbers",
                        column,
                        doubt.value())
                .hint(
                        "Say which with the option %s or %s.",
                        settlement.convention().option(), doubt.rival().option());
    }

    /** Null if no value has depended on one. */
    @Nullable
    Convention convention() {
        return settled;
    }

    /** A value, null for NULL, or a {@link Rejection}. */
    @Nullable
    Object read(String text) {
        if (base.category() == TypeCategory.STRING) {
            return field.type().read(text, field.modifier(), session);
        }
        String bare = text.strip();
        if (Readings.isNothing(bare)
                && !(base instanceof EnumType && !(base.read(bare, session) instanceof Rejection))) {
            return RowReader.nullOf(field.type(), session);
        }
        Object value;
        if (fromNumber != null) {
            value = number(bare, fromNumber);
        } else if (family == Family.DATE || family == Family.TIME || family == Family.TIMESTAMP) {
            value = moment(bare);
        } else {
            value = base.read(bare, session);
        }
        return value instanceof Rejection ? value : fitting.apply(value, field.modifier(), session);
    }

    private @Nullable Object number(String text, Converter toType) {
        boolean hasMark = NumberPattern.hasMark(text);
        if (!hasMark && family == Family.INTEGER && base.read(text, session) instanceof Number plain) {
            return plain;
        }
        ValueKind kind = family == Family.INTEGER ? ValueKind.WHOLE_NUMBER : ValueKind.ANY_NUMBER;
        Convention mark = hasMark ? settle(kind) : Convention.DECIMAL_POINT;
        Numeric number = NumberPattern.with(mark).read(text);
        if (number != null) {
            return toType.convert(number, SqlType.NO_MODIFIER, session);
        } else if (!hasMark) {
            return base.read(text, session);
        }
        return Rejection.of(
                        SqlState.INVALID_TEXT_REPRESENTATION,
                        "invalid input syntax for type %s: \"%s\"",
                        base.sqlName(),
                        text)
                .detail("The column is read as with %s.", mark.option());
    }

    private Object moment(String text) {
        DateForms.Match match = base instanceof NanoTimestampType ? null : forms.match(text, base, session.timeZone());
        if (match == null || (match.form().kind() == ValueKind.TIME) != (family == Family.TIME)) {
            return inAnyOrder(text);
        }
        DateForms.Form form = match.form();
        Convention order = form.dependsOnOrder() ? settle(ValueKind.TIMESTAMPTZ) : Convention.DMY;
        Object value = order == Convention.DMY ? match.first() : form.read(text, order, base, session.timeZone());
        if (value == null || value instanceof Rejection) {
            return form.dependsOnOrder() ? outOfOrder(text, order) : inAnyOrder(text);
        }
        boolean losesTime = family == Family.DATE
                && form.kind() != ValueKind.DATE
                && !Long.valueOf(0).equals(form.read(text, order, Types.TIME, session.timeZone()));
        return losesTime ? unreadable(text).detail("The value has a time of day, which the column would lose.") : value;
    }

    /** A form that only the type knows is taken if it reads the same whatever the order of dates is. */
    private Object inAnyOrder(String text) {
        Object value = base.read(text, session);
        if (value instanceof Rejection) {
            return value;
        }
        long readings = EVERY_ORDER.stream()
                .map(style -> base.read(text, under(style)))
                .filter(each -> !(each instanceof Rejection))
                .distinct()
                .count();
        return readings > 1 ? unreadable(text).detail("The order of its day, month and year is not clear.") : value;
    }

    private static Environment under(DateStyle style) {
        return new PlainEnvironment() {
            @Override
            public DateStyle dateStyle() {
                return style;
            }
        };
    }

    private Rejection unreadable(String text) {
        return Rejection.of(
                SqlState.INVALID_DATETIME_FORMAT, "invalid input syntax for type %s: \"%s\"", base.sqlName(), text);
    }

    private static Rejection outOfOrder(String text, Convention order) {
        return Rejection.of(SqlState.DATETIME_FIELD_OVERFLOW, "date/time field value out of range: \"%s\"", text)
                .detail("The column is read as with %s.", order.option());
    }

    private Convention settle(ValueKind kind) {
        if (settled == null) {
            settled = kind.conventions().stream()
                    .filter(given::contains)
                    .findFirst()
                    .orElseGet(() -> surveyed(kind));
        }
        return settled;
    }

    private Convention surveyed(ValueKind kind) {
        Guess.Settlement settlement = survey.apply(kind);
        Guess.Doubt doubt = settlement.doubt();
        if (doubt != null) {
            throw ambiguous(field.name(), settlement, doubt);
        }
        return settlement.convention();
    }
}
