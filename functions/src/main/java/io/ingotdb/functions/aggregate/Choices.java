package io.ingotdb.functions.aggregate;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.scalar.ArgumentOrder;

/** The greater or the lesser of two values, under the names that PostgreSQL gives the steps of {@code max} and {@code min}. */
final class Choices {
    private Choices() {}

    @Builtin("int2larger(int2, int2) -> int2")
    @Builtin("int4larger(int4, int4) -> int4")
    @Builtin("int8larger(int8, int8) -> int8")
    @Builtin("float4larger(float4, float4) -> float4")
    @Builtin("float8larger(float8, float8) -> float8")
    @Builtin("oidlarger(oid, oid) -> oid")
    @Builtin("numeric_larger(numeric, numeric) -> numeric")
    @Builtin("text_larger(text, text) -> text")
    @Builtin("bpchar_larger(bpchar, bpchar) -> bpchar")
    @Builtin("bytea_larger(bytea, bytea) -> bytea")
    @Builtin("date_larger(date, date) -> date")
    @Builtin("time_larger(time, time) -> time")
    @Builtin("timetz_larger(timetz, timetz) -> timetz")
    @Builtin("timestamp_larger(timestamp, timestamp) -> timestamp")
    @Builtin("timestamptz_larger(timestamptz, timestamptz) -> timestamptz")
    @Builtin("interval_larger(interval, interval) -> interval")
    @Builtin("record_larger(record, record) -> record")
    @Builtin("array_larger(anyarray, anyarray) -> anyarray")
    @Builtin("enum_larger(anyenum, anyenum) -> anyenum")
    static Object larger(Call call, Object a, Object b) {
        return ArgumentOrder.of(call, call.argumentType(0)).compare(a, b) > 0 ? a : b;
    }

    @Builtin("int2smaller(int2, int2) -> int2")
    @Builtin("int4smaller(int4, int4) -> int4")
    @Builtin("int8smaller(int8, int8) -> int8")
    @Builtin("float4smaller(float4, float4) -> float4")
    @Builtin("float8smaller(float8, float8) -> float8")
    @Builtin("oidsmaller(oid, oid) -> oid")
    @Builtin("numeric_smaller(numeric, numeric) -> numeric")
    @Builtin("text_smaller(text, text) -> text")
    @Builtin("bpchar_smaller(bpchar, bpchar) -> bpchar")
    @Builtin("bytea_smaller(bytea, bytea) -> bytea")
    @Builtin("date_smaller(date, date) -> date")
    @Builtin("time_smaller(time, time) -> time")
    @Builtin("timetz_smaller(timetz, timetz) -> timetz")
    @Builtin("timestamp_smaller(timestamp, timestamp) -> timestamp")
    @Builtin("timestamptz_smaller(timestamptz, timestamptz) -> timestamptz")
    @Builtin("interval_smaller(interval, interval) -> interval")
    @Builtin("record_smaller(record, record) -> record")
    @Builtin("array_smaller(anyarray, anyarray) -> anyarray")
    @Builtin("enum_smaller(anyenum, anyenum) -> anyenum")
    static Object smaller(Call call, Object a, Object b) {
        return ArgumentOrder.of(call, call.argumentType(0)).compare(a, b) < 0 ? a : b;
    }
}
