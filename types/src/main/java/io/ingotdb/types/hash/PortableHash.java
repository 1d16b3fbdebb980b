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
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.extension.CaselessTextType;
import io.ingotdb.types.extension.Hstore;
import io.ingotdb.types.extension.LabelPath;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.network.Inet;
import io.ingotdb.types.network.MacAddressType;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.range.Multirange;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.Range;
import io.ingotdb.types.range.RangeType;
import io.ingotdb.types.scalar.TidType;
import io.ingotdb.types.string.ByteCharType;
import io.ingotdb.types.string.PaddedCharType;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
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
    private static final Set<SqlType> WITHOUT_HASH =
            Set.of(Types.MONEY, Types.BIT, Types.VARBIT, Types.TSVECTOR, Types.TSQUERY);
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
        return type.hasEquality() && !WITHOUT_HASH.contains(type.base());
    }

    public long of(SqlType declared, Object value) {
        SqlType type = declared.base();
        if (!supports(type)) {
            throw new SqlException(
                    SqlState.UNDEFINED_FUNCTION, "could not identify a hash function for type %s", type.sqlName());
        } else if (value instanceof ArrayValue array) {
            return type.equals(Types.OIDVECTOR)
                    ? ofOids(array)
                    : ofAll(1, Arrays.asList(array.elements()), element -> of(((ArrayType) type).element(), element));
        } else if (value instanceof RowValue row) {
            return ofRow(row);
        } else if (type instanceof RangeType range) {
            return ofRange(range, (Range) value);
        } else if (type instanceof MultirangeType set) {
            return ofAll(1, ((Multirange) value).ranges(), range -> of(set.range(), range));
        } else if (value instanceof Jsonb json) {
            return ofJson(json);
        } else if (value instanceof String text) {
            return ofText(
                    type instanceof PaddedCharType
                            ? PaddedCharType.unpad(text)
                            : type instanceof CaselessTextType ? CaselessTextType.folded(text) : text);
        } else if (value instanceof LabelPath path) {
            return path.depth() == 0 ? seed + 1 : ofAll(1, path.labels(), label -> of(Types.TEXT, label));
        }
        return ofScalar(type, value);
    }

    private long ofScalar(SqlType type, Object value) {
        if (value instanceof Numeric number) {
            return ofNumeric(number);
        } else if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            return number == 0 ? seed : of(buffer(Long.BYTES).putLong(Double.doubleToLongBits(number)));
        } else if (type instanceof TidType) {
            long tid = (Long) value;
            return of(buffer(3 * Short.BYTES)
                    .putShort((short) (tid >> 32))
                    .putShort((short) (tid >> 16))
                    .putShort((short) tid));
        } else if (value instanceof Number number && !(type instanceof MacAddressType)) {
            return ofInteger(type instanceof ByteCharType ? number.byteValue() : number.longValue());
        } else if (value instanceof Boolean truth) {
            return ofInteger(truth ? 1 : 0);
        } else if (value instanceof EnumValue label) {
            return ofInteger(label.oid());
        } else if (value instanceof Interval span) {
            return ofInteger(
                    ((long) span.months() * Interval.DAYS_PER_MONTH + span.days()) * Timestamps.DAY + span.micros());
        } else if (value instanceof TimeWithZone time) {
            return ofInteger(time.micros()) ^ ofInteger(-time.offset());
        } else if (value instanceof Hstore pairs) {
            return ofHstore(pairs);
        }
        ByteSink sink = new ByteSink();
        type.writeBinary(value, sink, PlainEnvironment.INSTANCE);
        byte[] bytes = sink.toByteArray();
        // An address is stored without the third and fourth bytes of its binary form.
        return value instanceof Inet
                ? of(buffer(bytes.length - 2).put(bytes, 0, 2).put(bytes, 4, bytes.length - 4))
                : JenkinsHash.of(bytes, seed);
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
        int flags = range.isEmpty()
                ? 1
                : (range.lowerInclusive() ? 2 : 0)
                        | (range.upperInclusive() ? 4 : 0)
                        | (lower == null ? 8 : 0)
                        | (upper == null ? 16 : 0);
        return rotateHalves(ofInteger(flags) ^ (lower == null ? 0 : of(type.subtype(), lower)))
                ^ (upper == null ? 0 : of(type.subtype(), upper));
    }

    /** A lone scalar is stored as an array of one. */
    private long ofJson(Jsonb json) {
        boolean isEmpty = (json instanceof Jsonb.JsonArray array
                        && array.elements().isEmpty())
                || (json instanceof Jsonb.JsonObject object && object.keys().isEmpty());
        return isEmpty ? seed : addJson(0, json.isScalar() ? new Jsonb.JsonArray(List.of(json)) : json);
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
            return seed != 0 ? of(Types.BOOL, truth.value()) : truth.value() ? 2 : 4;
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
