package io.ingotdb.functions.json;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.DateStyle;
import io.ingotdb.types.Field;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.MomentWriter;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.scalar.OidType;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes SQL values as JSON text. */
public final class JsonEncoder {
    private final FunctionContext session;

    public JsonEncoder(FunctionContext session) {
        this.session = session;
    }

    /** A date or time in the form of ISO 8601, whatever the DateStyle. The zone is used for a {@code timestamptz}. */
    public static String isoText(SqlType type, Object value, Zone zone) {
        if (type.equals(Types.DATE)) {
            return MomentWriter.date((Integer) value, DateStyle.DEFAULT);
        }
        boolean stamp = type.equals(Types.TIMESTAMP) || type.equals(Types.TIMESTAMPTZ);
        String text;
        if (stamp) {
            text = MomentWriter.timestamp((Long) value, type.equals(Types.TIMESTAMP) ? null : zone, DateStyle.DEFAULT)
                    .replaceFirst(" ", "T");
        } else {
            text = type.format(value, PlainEnvironment.INSTANCE);
        }
        return text.replaceFirst("(:[\\d.]+[-+]\\d\\d)( BC)?$", "$1:00$2");
    }

    /** The separator goes between the parts of the outermost array or row. */
    public String encode(SqlType declared, @Nullable Object value, String separator) {
        SqlType type = declared.base();
        if (value == null || value instanceof Boolean || type.equals(Types.JSON) || type.equals(Types.JSONB)) {
            return String.valueOf(value);
        } else if (value instanceof ArrayValue array && type instanceof ArrayType arrayType) {
            return array.isEmpty()
                    ? "[]"
                    : dimension(
                            arrayType.element(),
                            array,
                            0,
                            Arrays.asList(array.elements()).iterator(),
                            separator);
        } else if (value instanceof RowValue row) {
            List<Field> fields = row.type() instanceof CompositeType named ? session.fields(named) : row.fields();
            return IntStream.range(0, fields.size())
                    .filter(i -> !fields.get(i).dropped())
                    .mapToObj(i -> quoted(fields.get(i).name()) + ":"
                            + encode(fields.get(i).type(), row.get(i), ","))
                    .collect(Collectors.joining(separator, "{", "}"));
        }
        UserCast cast = type.oid() < CatalogObject.FIRST_USER_OID ? null : jsonCast(type);
        if (cast != null) {
            return String.valueOf(session.callCast(cast.function(), value, SqlType.NO_MODIFIER));
        }
        String text = scalarText(type, value);
        boolean isNumber =
                type.category() == TypeCategory.NUMERIC && !type.equals(Types.MONEY) && !(type instanceof OidType);
        return isNumber && Character.isDigit(text.charAt(text.length() - 1)) ? text : quoted(text);
    }

    /** The text of a value that is to be an object's key. */
    String key(SqlType declared, @Nullable Object value) {
        SqlType type = declared.base();
        if (value == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "null value not allowed for object key");
        } else if (value instanceof ArrayValue
                || value instanceof RowValue
                || type.equals(Types.JSON)
                || type.equals(Types.JSONB)) {
            throw JsonAccess.invalid("key value must be scalar, not array, composite, or json");
        }
        return quoted(value instanceof Boolean ? value.toString() : scalarText(type, value));
    }

    private @Nullable UserCast jsonCast(SqlType type) {
        return session.catalog().find(Key.of(Key.Space.CAST, type.oid()), UserCast.class).stream()
                .filter(cast -> cast.target().equals(Types.JSON) && cast.function() != 0)
                .findAny()
                .orElse(null);
    }

    private String scalarText(SqlType type, Object value) {
        boolean hasDate = type.equals(Types.DATE) || type.equals(Types.TIMESTAMP) || type.equals(Types.TIMESTAMPTZ);
        return hasDate ? isoText(type, value, session.timeZone()) : type.format(value, session);
    }

    private String dimension(
            SqlType element, ArrayValue array, int depth, Iterator<@Nullable Object> values, String separator) {
        StringJoiner text = new StringJoiner(separator, "[", "]");
        for (int i = 0; i < array.dimensions()[depth]; i++) {
            text.add(
                    depth + 1 < array.dimensions().length
                            ? dimension(element, array, depth + 1, values, ",")
                            : encode(element, values.next(), ","));
        }
        return text.toString();
    }

    static String quoted(String text) {
        return new Jsonb.JsonString(text).toString();
    }
}
