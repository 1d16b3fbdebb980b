package io.ingotdb.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a class of the benchmark in a JVM of its own, with the default flags. */
final class NewJvm {
    /** The first line that it printed, and the time from its start until then. */
    record Outcome(String answer, double millis) {}

    /** What is on its class path. A jar that a run does not need would add the same time to both sides, and flatter the slower. */
    enum Libraries {
        JDBC("classes|(ingot|postgresql|jackson-core|icu4j|slf4j-api)-.*"),
        H2("classes|h2-.*"),
        ALL(".*");

        private final Pattern names;

        Libraries(String names) {
            this.names = Pattern.compile(names);
        }

        String classPath() {
            return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                    .filter(entry -> names.matcher(Path.of(entry).getFileName().toString())
                            .matches())
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }

    private NewJvm() {}

    static Outcome run(Libraries libraries, Class<?> main, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Commands.jdk("java"), "-cp", libraries.classPath(), main.getName()));
        command.addAll(List.of(arguments));
        long start = System.nanoTime();
        Process program = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String answer = program.inputReader(StandardCharsets.UTF_8).readLine();
        double millis = (double) (System.nanoTime() - start) / 1e6;
        if (program.onExit().join().exitValue() != 0 || answer == null) {
            throw new IOException(main.getSimpleName() + " failed with " + List.of(arguments));
        }
        return new Outcome(answer, millis);
    }
}
