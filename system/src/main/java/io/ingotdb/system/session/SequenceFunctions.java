package io.ingotdb.system.session;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.system.SystemContext;

/** Taking and setting the values of sequences. */
final class SequenceFunctions {
    private SequenceFunctions() {}

    @Builtin(value = "nextval(regclass) -> int8", isVolatile = true)
    static long nextval(SystemContext session, int sequence) {
        return session.sequences().next(session, sequence);
    }

    @Builtin(value = "currval(regclass) -> int8", isVolatile = true)
    static long currval(SystemContext session, int sequence) {
        return session.sequences().current(session, sequence);
    }

    @Builtin(value = "lastval() -> int8", isVolatile = true)
    static long lastval(SystemContext session) {
        return session.sequences().last(session);
    }

    @Builtin(value = "setval(regclass, int8) -> int8", isVolatile = true)
    static long setvalCalled(SystemContext session, int sequence, long value) {
        return setval(session, sequence, value, true);
    }

    @Builtin(value = "setval(regclass, int8, bool) -> int8", isVolatile = true)
    static long setval(SystemContext session, int sequence, long value, boolean called) {
        session.sequences().set(session, sequence, value, called);
        return value;
    }
}
