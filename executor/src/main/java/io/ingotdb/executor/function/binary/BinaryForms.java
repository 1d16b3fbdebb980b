package io.ingotdb.executor.function.binary;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.Call;
import io.ingotdb.types.ByteSink;

/** Gives values in the binary forms of the wire protocol. */
final class BinaryForms {
    private BinaryForms() {}

    @Builtin("boolsend(bool) -> bytea")
    @Builtin("int2send(int2) -> bytea")
    @Builtin("int4send(int4) -> bytea")
    @Builtin("int8send(int8) -> bytea")
    @Builtin("float4send(float4) -> bytea")
    @Builtin("float8send(float8) -> bytea")
    @Builtin("numeric_send(numeric) -> bytea")
    @Builtin("textsend(text) -> bytea")
    @Builtin("byteasend(bytea) -> bytea")
    @Builtin("uuid_send(uuid) -> bytea")
    @Builtin("date_send(date) -> bytea")
    @Builtin("timestamp_send(timestamp) -> bytea")
    @Builtin("timestamptz_send(timestamptz) -> bytea")
    @Builtin("interval_send(interval) -> bytea")
    @Builtin("jsonb_send(jsonb) -> bytea")
    @Builtin("array_send(anyarray) -> bytea")
    static byte[] send(Call call, Object value) {
        ByteSink sink = new ByteSink();
        call.argumentType(0).writeBinary(value, sink, call.session());
        return sink.toByteArray();
    }
}
