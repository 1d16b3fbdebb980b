package io.ingotdb.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Runs a class of the benchmark in a JVM of its own, with the default flags. */
final class NewJvm {
    /** The first line that it printed, and the time from its start until then. */
    record Outcome(String answer, double millis) {}

    private NewJvm() {}

    static Outcome run(Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Commands.jdk("java"), "-cp", System.getProperty("java.class.path"), main.getName()));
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
