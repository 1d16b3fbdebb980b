package io.ingotdb.system.cast;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;

/**
 * The functions that read and write the types' text and binary forms. Drivers choose their codecs by these names. A
 * type that has none here is given copies of those of {@code text}, by {@code TypeRoutines}.
 */
@SuppressWarnings("DoNotCallSuggester") // Some exist only to be named in the catalogs, and refuse a call from SQL.
final class ExternalForms {
    private ExternalForms() {}

    @Builtin(value = "textin(cstring) -> text", stable = true)
    static Object read(Call call, SystemContext session, String text) {
        return call.resultType().parse(text, session);
    }

    @Builtin(value = "bit_in(cstring, oid, int4) -> bit", stable = true)
    @Builtin(value = "bpcharin(cstring, oid, int4) -> bpchar", stable = true)
    @Builtin(value = "interval_in(cstring, oid, int4) -> interval", stable = true)
    @Builtin(value = "numeric_in(cstring, oid, int4) -> numeric", stable = true)
    @Builtin(value = "time_in(cstring, oid, int4) -> time", stable = true)
    @Builtin(value = "timestamp_in(cstring, oid, int4) -> timestamp", stable = true)
    @Builtin(value = "timestamptz_in(cstring, oid, int4) -> timestamptz", stable = true)
    @Builtin(value = "timetz_in(cstring, oid, int4) -> timetz", stable = true)
    @Builtin(value = "varbit_in(cstring, oid, int4) -> varbit", stable = true)
    @Builtin(value = "varcharin(cstring, oid, int4) -> varchar", stable = true)
    static Object readWithModifier(Call call, SystemContext session, String text, int unused, int modifier) {
        return Rejection.orThrow(call.resultType().read(text, modifier, session));
    }

    /** Only a record carries its own type, so no other result could be trusted to be what the call was analysed as. */
    @Builtin(value = "record_in(cstring, oid, int4) -> record", stable = true)
    static Object readAs(Call call, SystemContext session, String text, int oid, int modifier) {
        SqlType type = session.type(oid);
        if (!(type instanceof CompositeType)) {
            throw notCallable(call);
        }
        return Rejection.orThrow(type.read(text, modifier, session));
    }

    @Builtin(value = "array_in(cstring, oid, int4) -> anyarray", stable = true)
    @Builtin(value = "domain_in(cstring, oid, int4) -> any", stable = true)
    @Builtin(value = "multirange_in(cstring, oid, int4) -> anymultirange", stable = true)
    @Builtin(value = "range_in(cstring, oid, int4) -> anyrange", stable = true)
    static Object readOther(Call call, String text, int oid, int modifier) {
        throw notCallable(call);
    }

    @Builtin(value = "enum_in(cstring, oid) -> anyenum", stable = true)
    @Builtin(value = "enum_recv(internal, oid) -> anyenum", stable = true)
    static Object readLabel(Call call, SystemContext session, Object input, int oid) {
        throw notCallable(call);
    }

    /** No expression gives a value of the type {@code internal}. */
    @Builtin(value = "textrecv(internal) -> text", stable = true)
    @Builtin(value = "array_recv(internal) -> anyarray", stable = true)
    @Builtin(value = "domain_recv(internal) -> any", stable = true)
    @Builtin(value = "multirange_recv(internal) -> anymultirange", stable = true)
    @Builtin(value = "range_recv(internal) -> anyrange", stable = true)
    @Builtin(value = "record_recv(internal) -> record", stable = true)
    static Object receive(Call call, SystemContext session, Object buffer) {
        throw notCallable(call);
    }

    @Builtin(value = "textout(text) -> cstring", stable = true)
    @Builtin(value = "array_out(anyarray) -> cstring", stable = true)
    @Builtin(value = "enum_out(anyenum) -> cstring", stable = true)
    @Builtin(value = "multirange_out(anymultirange) -> cstring", stable = true)
    @Builtin(value = "range_out(anyrange) -> cstring", stable = true)
    @Builtin(value = "record_out(record) -> cstring", stable = true)
    static String write(Call call, SystemContext session, Object value) {
        return call.argumentType(0).format(value, session);
    }

    @Builtin("textsend(text) -> bytea")
    @Builtin("array_send(anyarray) -> bytea")
    @Builtin(value = "enum_send(anyenum) -> bytea", stable = true)
    @Builtin(value = "multirange_send(anymultirange) -> bytea", stable = true)
    @Builtin(value = "range_send(anyrange) -> bytea", stable = true)
    @Builtin(value = "record_send(record) -> bytea", stable = true)
    static byte[] send(Call call, SystemContext session, Object value) {
        ByteSink sink = new ByteSink();
        call.argumentType(0).writeBinary(value, sink, session);
        return sink.toByteArray();
    }

    private static SqlException notCallable(Call call) {
        return SqlException.unsupported("calling " + call.name() + " directly");
    }
}
