package io.ingotdb.executor.function.session;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.Call;

/** Taking and setting the values of sequences. */
final class SequenceFunctions {
    private SequenceFunctions() {}

    @Builtin(value = "nextval(regclass) -> int8", isVolatile = true)
    static long nextval(Call call, int sequence) {
        return call.session().sequences().next(call.session(), sequence);
    }

    @Builtin(value = "currval(regclass) -> int8", isVolatile = true)
    static long currval(Call call, int sequence) {
        return call.session().sequences().current(call.session(), sequence);
    }

    @Builtin(value = "lastval() -> int8", isVolatile = true)
    static long lastval(Call call) {
        return call.session().sequences().last(call.session());
    }

    @Builtin(value = "setval(regclass, int8) -> int8", isVolatile = true)
    static long setvalCalled(Call call, int sequence, long value) {
        return setval(call, sequence, value, true);
    }

    @Builtin(value = "setval(regclass, int8, bool) -> int8", isVolatile = true)
    static long setval(Call call, int sequence, long value, boolean called) {
        call.session().sequences().set(call.session(), sequence, value, called);
        return value;
    }
}
