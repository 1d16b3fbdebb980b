package io.ingotdb.functions.aggregate;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.scalar.ArgumentOrder;
import java.util.Comparator;

/** The aggregates that pick one of their values, or combine them bit by bit. */
public final class Extremes {
    private Extremes() {}

    @Builtin("min(int2) -> int2")
    @Builtin("min(int4) -> int4")
    @Builtin("min(int8) -> int8")
    @Builtin("min(float4) -> float4")
    @Builtin("min(float8) -> float8")
    @Builtin("min(numeric) -> numeric")
    @Builtin("min(money) -> money")
    @Builtin("min(oid) -> oid")
    @Builtin("min(tid) -> tid")
    @Builtin("min(xid8) -> xid8")
    @Builtin("min(pg_lsn) -> pg_lsn")
    @Builtin("min(text) -> text")
    @Builtin("min(bpchar) -> bpchar")
    @Builtin("min(bytea) -> bytea")
    @Builtin("min(date) -> date")
    @Builtin("min(time) -> time")
    @Builtin("min(timetz) -> timetz")
    @Builtin("min(timestamp) -> timestamp")
    @Builtin("min(timestamptz) -> timestamptz")
    @Builtin("min(timestamp_ns) -> timestamp_ns")
    @Builtin("min(interval) -> interval")
    @Builtin("min(inet) -> inet")
    @Builtin("min(anyarray) -> anyarray")
    @Builtin("min(anyenum) -> anyenum")
    @Builtin("min(record) -> record")
    public static Accumulator min(Call call) {
        Comparator<Object> order = ArgumentOrder.of(call, call.argumentType(0));
        return new Fold<>(Object.class, (least, value) -> order.compare(least, value) < 0 ? least : value);
    }

    @Builtin("max(int2) -> int2")
    @Builtin("max(int4) -> int4")
    @Builtin("max(int8) -> int8")
    @Builtin("max(float4) -> float4")
    @Builtin("max(float8) -> float8")
    @Builtin("max(numeric) -> numeric")
    @Builtin("max(money) -> money")
    @Builtin("max(oid) -> oid")
    @Builtin("max(tid) -> tid")
    @Builtin("max(xid8) -> xid8")
    @Builtin("max(pg_lsn) -> pg_lsn")
    @Builtin("max(text) -> text")
    @Builtin("max(bpchar) -> bpchar")
    @Builtin("max(bytea) -> bytea")
    @Builtin("max(date) -> date")
    @Builtin("max(time) -> time")
    @Builtin("max(timetz) -> timetz")
    @Builtin("max(timestamp) -> timestamp")
    @Builtin("max(timestamptz) -> timestamptz")
    @Builtin("max(timestamp_ns) -> timestamp_ns")
    @Builtin("max(interval) -> interval")
    @Builtin("max(inet) -> inet")
    @Builtin("max(anyarray) -> anyarray")
    @Builtin("max(anyenum) -> anyenum")
    @Builtin("max(record) -> record")
    public static Accumulator max(Call call) {
        Comparator<Object> order = ArgumentOrder.of(call, call.argumentType(0));
        return new Fold<>(Object.class, (greatest, value) -> order.compare(greatest, value) > 0 ? greatest : value);
    }

    @Builtin("any_value(anyelement) -> anyelement")
    static Accumulator anyValue() {
        return new Fold<>(Object.class, (first, value) -> first);
    }

    @Builtin("bool_and(bool) -> bool")
    @Builtin("every(bool) -> bool")
    static Accumulator every() {
        return new Fold<>(Boolean.class, Boolean::logicalAnd);
    }

    @Builtin("bool_or(bool) -> bool")
    static Accumulator some() {
        return new Fold<>(Boolean.class, Boolean::logicalOr);
    }
}
