package io.ingotdb.server.generated;

import io.ingotdb.types.collection.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs {@code pg_dump} and {@code psql} from the folder that {@code -Dingot.programs} names. */
final class Dumps {
    private static final String FOLDER = System.getProperty("ingot.programs");

    private Dumps() {}

    static boolean areAvailable() {
        return FOLDER != null;
    }

    /** The lines of a dump that define or fill something, in sorted order. */
    static Answer linesOf(String dump) {
        return new Answer(
                null,
                "",
                dump.lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("--") && !line.startsWith("\\"))
                        .sorted()
                        .toList());
    }

    static String dump(Database database) {
        return run("pg_dump", database, List.of(), "");
    }

    /** Returns the errors. */
    static String restore(String dump, Database database) {
        return run("psql", database, List.of("-X", "-q", "-o", "/dev/null"), dump);
    }

    private static String run(String program, Database database, List<String> options, String input) {
        List<String> command = new ArrayList<>(List.of(Path.of(FOLDER, program).toString()));
        command.addAll(Lists.concat(options, database.connectionArguments()));
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(StandardCharsets.UTF_8));
            }
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
