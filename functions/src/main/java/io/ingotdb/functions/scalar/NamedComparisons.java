package io.ingotdb.functions.scalar;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;

/** The comparison operators of the common types under PostgreSQL's function names, of which users make operators. */
final class NamedComparisons {
    private NamedComparisons() {}

    @Builtin("booleq(bool, bool) -> bool")
    @Builtin("int2eq(int2, int2) -> bool")
    @Builtin("int4eq(int4, int4) -> bool")
    @Builtin("int8eq(int8, int8) -> bool")
    @Builtin("float4eq(float4, float4) -> bool")
    @Builtin("float8eq(float8, float8) -> bool")
    @Builtin("oideq(oid, oid) -> bool")
    @Builtin("numeric_eq(numeric, numeric) -> bool")
    @Builtin("texteq(text, text) -> bool")
    @Builtin("bpchareq(bpchar, bpchar) -> bool")
    @Builtin("byteaeq(bytea, bytea) -> bool")
    @Builtin("date_eq(date, date) -> bool")
    @Builtin("time_eq(time, time) -> bool")
    @Builtin("timestamp_eq(timestamp, timestamp) -> bool")
    @Builtin("timestamptz_eq(timestamptz, timestamptz) -> bool")
    @Builtin("interval_eq(interval, interval) -> bool")
    @Builtin("uuid_eq(uuid, uuid) -> bool")
    @Builtin("array_eq(anyarray, anyarray) -> bool")
    @Builtin("record_eq(record, record) -> bool")
    static boolean equal(Call call, Object a, Object b) {
        return compare(call, a, b) == 0;
    }

    @Builtin("boolne(bool, bool) -> bool")
    @Builtin("int2ne(int2, int2) -> bool")
    @Builtin("int4ne(int4, int4) -> bool")
    @Builtin("int8ne(int8, int8) -> bool")
    @Builtin("float4ne(float4, float4) -> bool")
    @Builtin("float8ne(float8, float8) -> bool")
    @Builtin("oidne(oid, oid) -> bool")
    @Builtin("numeric_ne(numeric, numeric) -> bool")
    @Builtin("textne(text, text) -> bool")
    @Builtin("bpcharne(bpchar, bpchar) -> bool")
    @Builtin("byteane(bytea, bytea) -> bool")
    @Builtin("date_ne(date, date) -> bool")
    @Builtin("time_ne(time, time) -> bool")
    @Builtin("timestamp_ne(timestamp, timestamp) -> bool")
    @Builtin("timestamptz_ne(timestamptz, timestamptz) -> bool")
    @Builtin("interval_ne(interval, interval) -> bool")
    @Builtin("uuid_ne(uuid, uuid) -> bool")
    @Builtin("array_ne(anyarray, anyarray) -> bool")
    @Builtin("record_ne(record, record) -> bool")
    static boolean notEqual(Call call, Object a, Object b) {
        return compare(call, a, b) != 0;
    }

    @Builtin("boollt(bool, bool) -> bool")
    @Builtin("int2lt(int2, int2) -> bool")
    @Builtin("int4lt(int4, int4) -> bool")
    @Builtin("int8lt(int8, int8) -> bool")
    @Builtin("float4lt(float4, float4) -> bool")
    @Builtin("float8lt(float8, float8) -> bool")
    @Builtin("oidlt(oid, oid) -> bool")
    @Builtin("numeric_lt(numeric, numeric) -> bool")
    @Builtin("text_lt(text, text) -> bool")
    @Builtin("bpcharlt(bpchar, bpchar) -> bool")
    @Builtin("bytealt(bytea, bytea) -> bool")
    @Builtin("date_lt(date, date) -> bool")
    @Builtin("time_lt(time, time) -> bool")
    @Builtin("timestamp_lt(timestamp, timestamp) -> bool")
    @Builtin("timestamptz_lt(timestamptz, timestamptz) -> bool")
    @Builtin("interval_lt(interval, interval) -> bool")
    @Builtin("uuid_lt(uuid, uuid) -> bool")
    @Builtin("array_lt(anyarray, anyarray) -> bool")
    @Builtin("record_lt(record, record) -> bool")
    static boolean less(Call call, Object a, Object b) {
        return compare(call, a, b) < 0;
    }

    @Builtin("boolle(bool, bool) -> bool")
    @Builtin("int2le(int2, int2) -> bool")
    @Builtin("int4le(int4, int4) -> bool")
    @Builtin("int8le(int8, int8) -> bool")
    @Builtin("float4le(float4, float4) -> bool")
    @Builtin("float8le(float8, float8) -> bool")
    @Builtin("oidle(oid, oid) -> bool")
    @Builtin("numeric_le(numeric, numeric) -> bool")
    @Builtin("text_le(text, text) -> bool")
    @Builtin("bpcharle(bpchar, bpchar) -> bool")
    @Builtin("byteale(bytea, bytea) -> bool")
    @Builtin("date_le(date, date) -> bool")
    @Builtin("time_le(time, time) -> bool")
    @Builtin("timestamp_le(timestamp, timestamp) -> bool")
    @Builtin("timestamptz_le(timestamptz, timestamptz) -> bool")
    @Builtin("interval_le(interval, interval) -> bool")
    @Builtin("uuid_le(uuid, uuid) -> bool")
    @Builtin("array_le(anyarray, anyarray) -> bool")
    @Builtin("record_le(record, record) -> bool")
    static boolean atMost(Call call, Object a, Object b) {
        return compare(call, a, b) <= 0;
    }

    @Builtin("boolgt(bool, bool) -> bool")
    @Builtin("int2gt(int2, int2) -> bool")
    @Builtin("int4gt(int4, int4) -> bool")
    @Builtin("int8gt(int8, int8) -> bool")
    @Builtin("float4gt(float4, float4) -> bool")
    @Builtin("float8gt(float8, float8) -> bool")
    @Builtin("oidgt(oid, oid) -> bool")
    @Builtin("numeric_gt(numeric, numeric) -> bool")
    @Builtin("text_gt(text, text) -> bool")
    @Builtin("bpchargt(bpchar, bpchar) -> bool")
    @Builtin("byteagt(bytea, bytea) -> bool")
    @Builtin("date_gt(date, date) -> bool")
    @Builtin("time_gt(time, time) -> bool")
    @Builtin("timestamp_gt(timestamp, timestamp) -> bool")
    @Builtin("timestamptz_gt(timestamptz, timestamptz) -> bool")
    @Builtin("interval_gt(interval, interval) -> bool")
    @Builtin("uuid_gt(uuid, uuid) -> bool")
    @Builtin("array_gt(anyarray, anyarray) -> bool")
    @Builtin("record_gt(record, record) -> bool")
    static boolean greater(Call call, Object a, Object b) {
        return compare(call, a, b) > 0;
    }

    @Builtin("boolge(bool, bool) -> bool")
    @Builtin("int2ge(int2, int2) -> bool")
    @Builtin("int4ge(int4, int4) -> bool")
    @Builtin("int8ge(int8, int8) -> bool")
    @Builtin("float4ge(float4, float4) -> bool")
    @Builtin("float8ge(float8, float8) -> bool")
    @Builtin("oidge(oid, oid) -> bool")
    @Builtin("numeric_ge(numeric, numeric) -> bool")
    @Builtin("text_ge(text, text) -> bool")
    @Builtin("bpcharge(bpchar, bpchar) -> bool")
    @Builtin("byteage(bytea, bytea) -> bool")
    @Builtin("date_ge(date, date) -> bool")
    @Builtin("time_ge(time, time) -> bool")
    @Builtin("timestamp_ge(timestamp, timestamp) -> bool")
    @Builtin("timestamptz_ge(timestamptz, timestamptz) -> bool")
    @Builtin("interval_ge(interval, interval) -> bool")
    @Builtin("uuid_ge(uuid, uuid) -> bool")
    @Builtin("array_ge(anyarray, anyarray) -> bool")
    @Builtin("record_ge(record, record) -> bool")
    static boolean atLeast(Call call, Object a, Object b) {
        return compare(call, a, b) >= 0;
    }

    @Builtin("btboolcmp(bool, bool) -> int4")
    @Builtin("btint2cmp(int2, int2) -> int4")
    @Builtin("btint4cmp(int4, int4) -> int4")
    @Builtin("btint8cmp(int8, int8) -> int4")
    @Builtin("btfloat4cmp(float4, float4) -> int4")
    @Builtin("btfloat8cmp(float8, float8) -> int4")
    @Builtin("btoidcmp(oid, oid) -> int4")
    @Builtin("numeric_cmp(numeric, numeric) -> int4")
    @Builtin("bttextcmp(text, text) -> int4")
    @Builtin("bpcharcmp(bpchar, bpchar) -> int4")
    @Builtin("byteacmp(bytea, bytea) -> int4")
    @Builtin("date_cmp(date, date) -> int4")
    @Builtin("time_cmp(time, time) -> int4")
    @Builtin("timestamp_cmp(timestamp, timestamp) -> int4")
    @Builtin("timestamptz_cmp(timestamptz, timestamptz) -> int4")
    @Builtin("interval_cmp(interval, interval) -> int4")
    @Builtin("pg_lsn_cmp(pg_lsn, pg_lsn) -> int4")
    @Builtin("xid8cmp(xid8, xid8) -> int4")
    @Builtin("uuid_cmp(uuid, uuid) -> int4")
    @Builtin("btarraycmp(anyarray, anyarray) -> int4")
    @Builtin("btrecordcmp(record, record) -> int4")
    static int compare(Call call, Object a, Object b) {
        return Integer.signum(ArgumentOrder.required(call, call.argumentType(0)).compare(a, b));
    }
}
