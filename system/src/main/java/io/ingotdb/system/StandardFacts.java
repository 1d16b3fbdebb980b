package io.ingotdb.system;

import io.ingotdb.catalog.table.Index;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.IntegerType;
import io.ingotdb.types.number.NumericType;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functions of {@code information_schema}: what the SQL standard says of a type with a modifier. */
final class StandardFacts {
    private static final int MOST_BYTES = 1 << 30;
    private static final int LONGEST_NAME = 63;
    private static final int BYTES_PER_CHARACTER = 4;

    private StandardFacts() {}

    @Builtin("_pg_yes_or_no(bool) -> yes_or_no")
    static String yesOrNo(boolean truth) {
        return truth ? "YES" : "NO";
    }

    @Builtin("_pg_expandarray(anyarray, OUT x anyelement, OUT n int4) -> SETOF record")
    static Iterator<Object[]> expand(ArrayValue array) {
        return IntStream.range(0, array.size())
                .mapToObj(i -> new Object[] {array.get(i), i + 1})
                .iterator();
    }

    @Builtin("_pg_char_max_length(typid oid, typmod int4) -> int4")
    static @Nullable Integer characterLength(int type, int modifier) {
        if (modifier < 0) {
            return null;
        }
        if (is(type, Types.BPCHAR, Types.VARCHAR)) {
            return Integer.valueOf(modifier - SqlType.MODIFIER_OFFSET);
        }
        return is(type, Types.BIT, Types.VARBIT) ? Integer.valueOf(modifier) : null;
    }

    @Builtin("_pg_char_octet_length(typid oid, typmod int4) -> int4")
    static @Nullable Integer octetLength(int type, int modifier) {
        if (is(type, Types.TEXT, Types.BPCHAR, Types.VARCHAR)) {
            return modifier < 0 ? MOST_BYTES : (modifier - SqlType.MODIFIER_OFFSET) * BYTES_PER_CHARACTER;
        }
        return null;
    }

    @Builtin("_pg_numeric_precision(typid oid, typmod int4) -> int4")
    static @Nullable Integer precision(int type, int modifier) {
        if (Types.byOid(type) instanceof IntegerType integer) {
            return integer.length() * Byte.SIZE;
        } else if (is(type, Types.FLOAT4, Types.FLOAT8)) {
            return is(type, Types.FLOAT4) ? 24 : 53;
        }
        return is(type, Types.NUMERIC) && modifier >= 0 ? NumericType.precision(modifier) : null;
    }

    @Builtin("_pg_numeric_precision_radix(typid oid, typmod int4) -> int4")
    static @Nullable Integer radix(int type, int modifier) {
        if (is(type, Types.NUMERIC)) {
            return Integer.valueOf(10);
        }
        return precision(type, modifier) == null ? null : Integer.valueOf(2);
    }

    @Builtin("_pg_numeric_scale(typid oid, typmod int4) -> int4")
    static @Nullable Integer scale(int type, int modifier) {
        if (Types.byOid(type) instanceof IntegerType) {
            return Integer.valueOf(0);
        }
        return is(type, Types.NUMERIC) && modifier >= 0 ? Integer.valueOf(NumericType.scale(modifier)) : null;
    }

    @Builtin("_pg_datetime_precision(typid oid, typmod int4) -> int4")
    static @Nullable Integer timePrecision(int type, int modifier) {
        if (is(type, Types.DATE)) {
            return 0;
        }
        return is(type, Types.TIME, Types.TIMETZ, Types.TIMESTAMP, Types.TIMESTAMPTZ, Types.INTERVAL)
                ? Math.min(modifier & 0xFFFF, Timestamps.MAX_PRECISION)
                : null;
    }

    @Builtin("_pg_interval_type(typid oid, mod int4) -> text")
    static @Nullable String intervalFields(int type, int modifier) {
        String name = is(type, Types.INTERVAL) ? Types.INTERVAL.sqlName(modifier) : "";
        return name.contains(" ") ? name.substring(name.indexOf(' ') + 1).toUpperCase(Locale.ROOT) : null;
    }

    private static boolean is(int oid, SqlType... types) {
        return Arrays.stream(types).anyMatch(type -> type.oid() == oid);
    }

    /** The name that the standard's views give to one overload of a routine. The oid is kept whole, and the name is cut to fit. */
    @Builtin("nameconcatoid(name, oid) -> name")
    static String specificName(String name, int oid) {
        String suffix = "_" + Integer.toUnsignedString(oid);
        return Utf8.truncate(name, LONGEST_NAME - suffix.length()) + suffix;
    }

    /** The arguments are rows of {@code pg_attribute} and {@code pg_type}. */
    @Builtin("_pg_truetypid(record, record) -> oid")
    static @Nullable Object underlyingType(RowValue column, RowValue type) {
        return isDomain(type) ? field(type, "typbasetype", Types.OID) : field(column, "atttypid", Types.OID);
    }

    @Builtin("_pg_truetypmod(record, record) -> int4")
    static @Nullable Object underlyingModifier(RowValue column, RowValue type) {
        return isDomain(type) ? field(type, "typtypmod", Types.INT4) : field(column, "atttypmod", Types.INT4);
    }

    @Builtin(value = "_pg_index_position(oid, int2) -> int4", stable = true)
    static @Nullable Integer placeInIndex(SystemContext session, int oid, int number) {
        if (!(session.catalog().find(oid) instanceof Index index)) {
            return null;
        }
        int place = Lists.concat(index.keyColumns(), index.included()).indexOf(number - 1);
        return place < 0 ? null : place + 1;
    }

    private static boolean isDomain(RowValue type) {
        return Integer.valueOf('d').equals(field(type, "typtype", Types.CHAR));
    }

    private static @Nullable Object field(RowValue row, String name, SqlType type) {
        int position = Lists.map(row.fields(), Field::name).indexOf(name);
        if (position < 0 || !row.fields().get(position).type().equals(type)) {
            throw new SqlException(
                    SqlState.UNDEFINED_FUNCTION, "the arguments must be rows of pg_attribute and pg_type");
        }
        return row.get(position);
    }
}
