package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.catalog.Routine;
import io.ingotdb.functions.registry.FunctionIndex;
import io.ingotdb.planner.resolve.Polymorphism;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every built-in function, and every function of an extension, is called in some SQL script. */
class FunctionCoverageTest {
    private static final Pattern CALL = Pattern.compile("(\\w+)\"?\\s*\\(");

    /** The functions that have no call of their own, with the syntax that stands for each. */
    private static final Map<String, String> SYNTAX = Map.ofEntries(
            Map.entry("current_catalog", "current_catalog"),
            Map.entry("current_date", "current_date"),
            Map.entry("current_role", "current_role"),
            Map.entry("user", "select user"),
            Map.entry("current_of", "where current of"),
            Map.entry("sql_json_array", "json_array("),
            Map.entry("sql_jsonb_array", "returning jsonb"),
            Map.entry("sql_json_object", "json_object("),
            Map.entry("sql_jsonb_object", "returning jsonb"),
            Map.entry("sql_json_is", "is json"),
            Map.entry("sql_json_query", "json_query("),
            Map.entry("sql_json_unique", "with unique keys"),
            Map.entry("sql_json_variables", "passing"),
            Map.entry("int4_avg_combine", "sfunc = int4_avg_combine"),
            Map.entry("file_fdw_handler", "create extension file_fdw"),
            Map.entry("postgres_fdw_handler", "create extension postgres_fdw"),
            Map.entry("xml_is_document", "is document"));

    /** Patterns from which extensions make functions under names of their own. */
    private static final Set<String> PATTERNS = Set.of("comparisons", "forms");

    @Test
    void everyFunctionIsCalledInAScript() throws IOException {
        String statements = statements();
        Set<String> called =
                CALL.matcher(statements).results().map(call -> call.group(1)).collect(Collectors.toSet());
        Set<String> uncalled = functionNames();
        uncalled.removeIf(
                name -> called.contains(name) || (SYNTAX.containsKey(name) && statements.contains(SYNTAX.get(name))));
        assertThat(uncalled)
                .as("functions that no script in src/test/resources/sql calls")
                .isEmpty();
    }

    private static Set<String> functionNames() {
        Set<String> names = new TreeSet<>();
        new FunctionIndex(FunctionIndex.FUNCTIONS, "io.ingotdb.system")
                .allRoutines().stream()
                        .filter(FunctionCoverageTest::isCallable)
                        .forEach(routine -> names.add(routine.name().toLowerCase(Locale.ROOT)));
        for (String signature : FunctionIndex.ofExtensions().extensionBodies().keySet()) {
            int colon = signature.indexOf(':');
            if (!PATTERNS.contains(signature.substring(0, colon))) {
                names.add(signature.substring(colon + 1, signature.indexOf('(')).toLowerCase(Locale.ROOT));
            }
        }
        assertThat(names).hasSizeGreaterThan(1000);
        return names;
    }

    /** Only the server can pass a value of the type {@code internal}, or say what type an input function is to make. */
    private static boolean isCallable(Routine routine) {
        List<SqlType> inputs = routine.inputTypes();
        return !inputs.contains(Types.INTERNAL)
                && !(inputs.contains(Types.CSTRING) && Polymorphism.isPolymorphic(routine.returnType()));
    }

    /** All the scripts in lower case, without their comments and answers. */
    private static String statements() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/sql"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> !line.startsWith("--"))
                        .forEach(line -> text.append(line).append('\n'));
            }
        }
        return text.toString().toLowerCase(Locale.ROOT);
    }
}
