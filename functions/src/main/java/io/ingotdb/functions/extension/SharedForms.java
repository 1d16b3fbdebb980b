package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.SqlException;

/** The input and output functions that each type of an extension gets a copy of, with itself for {@code self}. */
@PartOf(SharedForms.GROUP)
@SuppressWarnings("DoNotCallSuggester") // One exists only to be named in the catalogs.
final class SharedForms {
    private SharedForms() {}

    static final String GROUP = "forms";

    @Builtin("in(cstring) -> self")
    static Object read(Call call, String text) {
        return call.resultType().parse(text, call.session());
    }

    @Builtin("out(self) -> cstring")
    static String write(Call call, Object value) {
        return call.argumentType(0).format(value, call.session());
    }

    @Builtin("recv(internal) -> self")
    static Object receive(Call call, Object buffer) {
        throw SqlException.unsupported("calling " + call.name() + " directly");
    }

    @Builtin("send(self) -> bytea")
    static byte[] send(Call call, Object value) {
        ByteSink sink = new ByteSink();
        call.argumentType(0).writeBinary(value, sink, call.session());
        return sink.toByteArray();
    }
}
