package io.ingotdb.types.hash;

import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.EnumValue;
import io.ingotdb.types.Field;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.extension.CaselessTextType;
import io.ingotdb.types.extension.Hstore;
import io.ingotdb.types.extension.LabelPath;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.range.Multirange;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.Range;
import io.ingotdb.types.range.RangeType;
import io.ingotdb.types.string.PaddedCharType;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Hashes a value as PostgreSQL does on x86-64, with a seed. With a seed of 0, the low half is the 32-bit hash. Hash tables in memory use the faster {@link SqlType#hash}.
 */
public final class PortableHash {
    private static final long PARTITION_SEED = 0x7A5B22367996DCFDL;
    private static final long PARTITION_STEP = 0x49A0F4DD15E5A8E3L;
    private static final long BOTH_HALVES = 0x1_0000_0001L;
    private static final int JSON_OBJECT = 0x20000000;
    private static final int JSON_ARRAY = 0x40000000;
    private final long seed;

    public PortableHash(long seed) {
        this.seed = seed;
    }

    /** The remainder that a partition with this modulus must have to hold a key. */
    public static long partitionOf(List<SqlType> types, @Nullable Object[] key, int modulus) {
        PortableHash hash = new PortableHash(PARTITION_SEED);
        long combined = 0;
        for (int i = 0; i < key.length; i++) {
            Object value = key[i];
            if (value != null) {
                combined ^= hash.of(types.get(i), value) + PARTITION_STEP + (combined << 54) + (combined >>> 7);
            }
        }
        return Long.remainderUnsigned(combined, modulus);
    }

    public static boolean supports(SqlType type) {
        return type.hasEquality() && type.traits().hashing() != TypeTraits.Hashing.NONE;
    }

    public long of(SqlType declared, Object value) {
        SqlType type = declared.base();
        return switch (type.hasEquality() ? type.traits().hashing() : TypeTraits.Hashing.NONE) {
            case NONE ->
                throw new SqlException(
                        SqlState.UNDEFINED_FUNCTION, "could not identify a hash function for type %s", type.sqlName());
            case BINARY_FORM -> JenkinsHash.of(binaryForm(type, value), seed);
            case INTEGER -> ofInteger(((Number) value).longValue());
            case SIGNED_BYTE -> ofInteger(((Number) value).byteValue());
            case BOOLEAN -> ofInteger((Boolean) value ? 1 : 0);
            case FLOAT -> ofFloat(((Number) value).doubleValue());
            case NUMERIC -> ofNumeric((Numeric) value);
            case TEXT -> ofText((String) value);
            case PADDED_TEXT -> ofText(PaddedCharType.unpad((String) value));
            case CASELESS_TEXT -> ofText(CaselessTextType.folded(value));
            case ENUM -> ofInteger(((EnumValue) value).oid());
            case INTERVAL -> ofInterval((Interval) value);
            case TIME_WITH_ZONE ->
                ofInteger(((TimeWithZone) value).micros()) ^ ofInteger(-((TimeWithZone) value).offset());
            case ROW_ID -> ofRowId((Long) value);
            case ADDRESS -> ofAddress(binaryForm(type, value));
            case ARRAY ->
                ofAll(
                        1,
                        Arrays.asList(((ArrayValue) value).elements()),
                        element -> of(((ArrayType) type).element(), element));
            case OID_VECTOR -> ofOids((ArrayValue) value);
            case ROW -> ofRow((RowValue) value);
            case RANGE -> ofRange((RangeType) type, (Range) value);
            case MULTIRANGE ->
                ofAll(1, ((Multirange) value).ranges(), range -> of(((MultirangeType) type).range(), range));
            case JSON -> ofJson((Jsonb) value);
            case HSTORE -> ofHstore((Hstore) value);
            case LABEL_PATH -> ofLabels((LabelPath) value);
        };
    }

    private long ofFloat(double number) {
        return number == 0 ? seed : of(buffer(Long.BYTES).putLong(Double.doubleToLongBits(number)));
    }

    private long ofRowId(long tid) {
        return of(buffer(3 * Short.BYTES)
                .putShort((short) (tid >> 32))
                .putShort((short) (tid >> 16))
                .putShort((short) tid));
    }

    private long ofInterval(Interval span) {
        return ofInteger(
                ((long) span.months() * Interval.DAYS_PER_MONTH + span.days()) * Timestamps.DAY + span.micros());
    }

    /** An address is stored without the third and fourth bytes of its binary form. */
    private long ofAddress(byte[] bytes) {
        return of(buffer(bytes.length - 2).put(bytes, 0, 2).put(bytes, 4, bytes.length - 4));
    }

    private long ofLabels(LabelPath path) {
        return path.depth() == 0 ? seed + 1 : ofAll(1, path.labels(), label -> of(Types.TEXT, label));
    }

    private static byte[] binaryForm(SqlType type, Object value) {
        ByteSink sink = new ByteSink();
        type.writeBinary(value, sink, PlainEnvironment.INSTANCE);
        return sink.toByteArray();
    }

    /** The halves are folded so that equal integers of any width hash alike. */
    private long ofInteger(long number) {
        int high = (int) (number >> Integer.SIZE);
        return of(buffer(Integer.BYTES).putInt((int) number ^ (high < 0 ? ~high : high)));
    }

    private long ofText(String text) {
        return JenkinsHash.of(text.getBytes(StandardCharsets.UTF_8), seed);
    }

    /** The digits in base 10,000 without zeros at either end, and the weight of the first. The sign does not count. */
    private long ofNumeric(Numeric number) {
        if (!number.isFinite() || number.signum() == 0) {
            return number.isFinite() ? seed - 1 : seed;
        }
        BigDecimal magnitude = number.toBigDecimal().abs().stripTrailingZeros();
        String digits = magnitude.unscaledValue() + "0".repeat(Math.floorMod(-magnitude.scale(), 4));
        ByteBuffer groups = buffer((digits.length() + 3) / 4 * Short.BYTES);
        for (int end = (digits.length() - 1) % 4 + 1; end <= digits.length(); end += 4) {
            groups.putShort((short) Integer.parseInt(digits, Math.max(0, end - 4), end, 10));
        }
        return of(groups) ^ Numeric.weight(magnitude);
    }

    private long ofOids(ArrayValue oids) {
        ByteBuffer bytes = buffer(oids.size() * Integer.BYTES);
        for (Object oid : oids.elements()) {
            bytes.putInt(oid == null ? 0 : (Integer) oid);
        }
        return of(bytes);
    }

    private static long ofAll(long initial, List<? extends @Nullable Object> members, ToLongFunction<Object> hash) {
        long result = initial;
        for (Object member : members) {
            result = 31 * result + (member == null ? 0 : hash.applyAsLong(member));
        }
        return result;
    }

    private long ofRow(RowValue row) {
        long result = 0;
        for (int i = 0; i < row.fields().size(); i++) {
            Field field = row.fields().get(i);
            Object member = row.get(i);
            if (!field.dropped()) {
                result = 31 * result + (member == null ? 0 : of(field.type(), member));
            }
        }
        return result;
    }

    private long ofRange(RangeType type, Range range) {
        Object lower = range.lower();
        Object upper = range.upper();
        int flags;
        if (range.isEmpty()) {
            flags = 1;
        } else {
            flags = (range.lowerInclusive() ? 2 : 0)
                    | (range.upperInclusive() ? 4 : 0)
                    | (lower == null ? 8 : 0)
                    | (upper == null ? 16 : 0);
        }
        return rotateHalves(ofInteger(flags) ^ (lower == null ? 0 : of(type.subtype(), lower)))
                ^ (upper == null ? 0 : of(type.subtype(), upper));
    }

    /** A lone scalar is stored as an array of one. */
    private long ofJson(Jsonb json) {
        boolean isEmpty = (json instanceof Jsonb.JsonArray array
                        && array.elements().isEmpty())
                || (json instanceof Jsonb.JsonObject object && object.keys().isEmpty());
        if (isEmpty) {
            return seed;
        }
        return addJson(0, json.isScalar() ? new Jsonb.JsonArray(List.of(json)) : json);
    }

    private long addJson(long before, Jsonb json) {
        long hash = before;
        if (json instanceof Jsonb.JsonArray array) {
            hash ^= JSON_ARRAY * BOTH_HALVES;
            for (Jsonb element : array.elements()) {
                hash = addJson(hash, element);
            }
            return hash;
        } else if (json instanceof Jsonb.JsonObject object) {
            hash ^= JSON_OBJECT * BOTH_HALVES;
            for (int i = 0; i < object.keys().size(); i++) {
                hash = addJson(
                        rotateHalves(hash) ^ ofText(object.keys().get(i)),
                        object.values().get(i));
            }
            return hash;
        }
        return rotateHalves(hash) ^ ofJsonScalar(json);
    }

    private long ofJsonScalar(Jsonb json) {
        if (json instanceof Jsonb.JsonString string) {
            return ofText(string.value());
        } else if (json instanceof Jsonb.JsonNumber number) {
            return ofNumeric(number.value());
        } else if (json instanceof Jsonb.JsonBoolean truth) {
            if (seed != 0) {
                return of(Types.BOOL, truth.value());
            }
            return truth.value() ? 2 : 4;
        }
        return seed + 1;
    }

    /** The stored form: a count, where each key and value ends, and then their bytes. */
    private long ofHstore(Hstore hstore) {
        int marked = 1 << 31;
        int isNull = 1 << 30;
        ByteBuffer ends = buffer((1 + 2 * hstore.pairs().size()) * Integer.BYTES)
                .putInt(marked | hstore.pairs().size());
        ByteSink strings = new ByteSink();
        hstore.pairs().forEach((key, text) -> {
            strings.writeUtf8(key);
            ends.putInt(strings.size() | (ends.position() == Integer.BYTES ? marked : 0));
            strings.writeUtf8(text == null ? "" : text);
            ends.putInt(strings.size() | (text == null ? isNull : 0));
        });
        return of(buffer(ends.capacity() + strings.size()).put(ends.flip()).put(strings.toByteArray()));
    }

    private static long rotateHalves(long hash) {
        return ((hash << 1) & ~BOTH_HALVES) | ((hash >>> 31) & BOTH_HALVES);
    }

    private long of(ByteBuffer filled) {
        byte[] bytes = new byte[filled.position()];
        filled.get(0, bytes);
        return JenkinsHash.of(bytes, seed);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
