package io.ingotdb.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Runs other programs. */
final class Commands {
    private Commands() {}

    /** The program's output. It must succeed. */
    static String run(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(new java.io.File(System.getProperty("java.io.tmpdir")))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed:\n" + output);
        }
        return output;
    }

    /** A program of the JDK that this one runs on. */
    static String jdk(String program) {
        return Path.of(System.getProperty("java.home"), "bin", program).toString();
    }

    static double numberAfter(String label, String output) throws IOException {
        java.util.regex.Matcher number =
                java.util.regex.Pattern.compile(label + "\\s*([0-9.]+)").matcher(output);
        if (!number.find()) {
            throw new IOException("no \"" + label + "\" in:\n" + output);
        }
        return Double.parseDouble(number.group(1));
    }
}
