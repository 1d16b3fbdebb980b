package io.ingotdb.executor.function.binary;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.string.PaddedCharType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The hash functions that applications call by name, mostly to make keys for advisory locks. The values are PostgreSQL's. */
final class Hashes {
    private Hashes() {}

    @Builtin("hashtext(text) -> int4")
    @Builtin("hashname(name) -> int4")
    @Builtin("hashbpchar(bpchar) -> int4")
    @Builtin("hashbytea(bytea) -> int4")
    @Builtin("uuid_hash(uuid) -> int4")
    @Builtin("hashbool(bool) -> int4")
    @Builtin("hashint2(int2) -> int4")
    @Builtin("hashint4(int4) -> int4")
    @Builtin("hashint8(int8) -> int4")
    @Builtin("hashoid(oid) -> int4")
    @Builtin("hashfloat4(float4) -> int4")
    @Builtin("hashfloat8(float8) -> int4")
    @Builtin("hashdate(date) -> int4")
    @Builtin("time_hash(time) -> int4")
    @Builtin("timestamp_hash(timestamp) -> int4")
    @Builtin("timestamptz_hash(timestamptz) -> int4")
    static int hash(Call call, Object value) {
        return (int) hash(call, value, 0);
    }

    @Builtin("hashtextextended(text, int8) -> int8")
    @Builtin("hashnameextended(name, int8) -> int8")
    @Builtin("hashbpcharextended(bpchar, int8) -> int8")
    @Builtin("hashbyteaextended(bytea, int8) -> int8")
    @Builtin("uuid_hash_extended(uuid, int8) -> int8")
    @Builtin("hashint2extended(int2, int8) -> int8")
    @Builtin("hashint4extended(int4, int8) -> int8")
    @Builtin("hashint8extended(int8, int8) -> int8")
    @Builtin("hashoidextended(oid, int8) -> int8")
    @Builtin("hashfloat4extended(float4, int8) -> int8")
    @Builtin("hashfloat8extended(float8, int8) -> int8")
    static long hash(Call call, Object value, long seed) {
        if (value instanceof String && !call.collation().deterministic()) {
            throw SqlException.unsupported("hashing under a nondeterministic collation");
        }
        if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            return number == 0
                    ? seed
                    : JenkinsHash.of(
                            littleEndian(Long.BYTES)
                                    .putLong(Double.doubleToLongBits(number))
                                    .array(),
                            seed);
        }
        if (value instanceof Number number) {
            // Folded so that equal integers of any width hash alike.
            int high = (int) (number.longValue() >> 32);
            return JenkinsHash.of(
                    littleEndian(Integer.BYTES)
                            .putInt(number.intValue() ^ (high < 0 ? ~high : high))
                            .array(),
                    seed);
        }
        if (value instanceof Boolean truth) {
            return hash(call, truth ? 1 : 0, seed);
        }
        boolean padded = call.argumentType(0).base() instanceof PaddedCharType;
        return JenkinsHash.of(BinaryForms.send(call, padded ? PaddedCharType.unpad((String) value) : value), seed);
    }

    private static ByteBuffer littleEndian(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
