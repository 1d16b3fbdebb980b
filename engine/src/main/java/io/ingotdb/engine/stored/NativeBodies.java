package io.ingotdb.engine.stored;

import io.ingotdb.catalog.Routine;
import io.ingotdb.functions.registry.FunctionIndex;
import io.ingotdb.system.table.SharedBuiltins;
import io.ingotdb.types.SqlType;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The stored names of the Java code that some of a user's routines run, as an extension's and a range type's do. A body is
 * named by the signature of a built-in function that has it, because the name of its class may change.
 */
final class NativeBodies {
    private static final Map<String, Routine.Native> BY_SIGNATURE = index();

    private NativeBodies() {}

    static String nameOf(Routine.Native body) {
        return BY_SIGNATURE.entrySet().stream()
                .filter(entry -> entry.getValue().equals(body))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    static Routine.Native named(String signature) {
        Routine.Native body = BY_SIGNATURE.get(signature);
        if (body == null) {
            throw StoredForm.fromNewerRelease("the function " + signature);
        }
        return body;
    }

    private static Map<String, Routine.Native> index() {
        FunctionIndex functions = SharedBuiltins.readFunctions();
        Map<String, Routine.Native> bodies =
                new TreeMap<>(FunctionIndex.ofExtensions().extensionBodies());
        for (Routine routine : functions.allRoutines()) {
            if (routine.body() instanceof Routine.Native body) {
                bodies.put(
                        routine.inputTypes().stream()
                                .map(SqlType::name)
                                .collect(Collectors.joining(",", routine.name() + "(", ")")),
                        body);
            }
        }
        return bodies;
    }
}
