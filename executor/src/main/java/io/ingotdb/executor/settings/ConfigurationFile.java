package io.ingotdb.executor.settings;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The format of {@code postgresql.conf}. */
public final class ConfigurationFile {
    private static final int DEEPEST_INCLUDE = 10;

    /** A name, perhaps an equals sign, a quoted or a bare value, and perhaps a comment. */
    private static final Pattern LINE = Pattern.compile(
            "([\\p{L}_][\\p{L}\\w$.]*+)\\s*+=?\\s*+(?:'((?:[^'\\\\]++|\\\\.|'')*+)'|([^\\s#'=,]++))\\s*+(?:#.*)?",
            Pattern.UNICODE_CHARACTER_CLASS);

    private static final Pattern ESCAPE = Pattern.compile("''|\\\\([0-7]{1,3}|.)");

    private final List<Assignment> assignments = new ArrayList<>();

    private ConfigurationFile() {}

    /** The assignments in a file and those that it includes, in their order. */
    static List<Assignment> read(Path file) {
        ConfigurationFile reader = new ConfigurationFile();
        reader.include(file.toAbsolutePath(), 0);
        return reader.assignments;
    }

    /** Replaces a file, all or nothing. */
    static void write(Path file, Collection<Assignment> assignments) {
        StringBuilder text =
                new StringBuilder("# ALTER SYSTEM writes this file,\n# and discards anything else in it.\n");
        for (Assignment each : assignments) {
            text.append(lineFor(each.name(), each.text()));
        }
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        try {
            Files.deleteIfExists(draft);
            Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new SqlException(SqlState.IO_ERROR, "could not write to file \"%s\": %s", file, e.getMessage());
        }
    }

    /** An assignment as the file has it, with its line break. */
    public static String lineFor(String name, String value) {
        return name + " = '" + value.replace("\\", "\\\\").replace("'", "''").replace("\r", "\\r") + "'\n";
    }

    private void include(Path file, int depth) {
        if (depth > DEEPEST_INCLUDE) {
            throw unreadable(file, "maximum nesting depth exceeded");
        }
        try {
            // A comment may be in any encoding, so bytes that are not UTF-8 are no error.
            List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i).strip();
                if (!line.isEmpty() && !line.startsWith("#")) {
                    readLine(line, file, i + 1, depth);
                }
            }
        } catch (NoSuchFileException e) {
            throw unreadable(Path.of(e.getFile()), "No such file or directory");
        } catch (IOException | InvalidPathException e) {
            throw unreadable(file, e.toString());
        }
    }

    private void readLine(String line, Path file, int number, int depth) throws IOException {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new SqlException(SqlState.CONFIG_FILE_ERROR, "syntax error in file \"%s\" line %s", file, number);
        }
        String name = parts.group(1);
        String text = parts.group(2) == null ? parts.group(3) : unescape(parts.group(2));
        switch (name.toLowerCase(Locale.ROOT)) {
            case "include" -> include(file.resolveSibling(text), depth + 1);
            case "include_if_exists" -> {
                if (Files.exists(file.resolveSibling(text))) {
                    include(file.resolveSibling(text), depth + 1);
                }
            }
            case "include_dir" -> includeFolder(file.resolveSibling(text), depth + 1);
            default ->
                assignments.add(new Assignment(
                        name, text, new Origin(Origin.Source.CONFIGURATION_FILE, file.toString(), number)));
        }
    }

    private void includeFolder(Path folder, int depth) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                if (String.valueOf(file.getFileName()).matches("[^.].*\\.conf")) {
                    include(file, depth);
                }
            }
        }
    }

    private static String unescape(String quoted) {
        return ESCAPE.matcher(quoted).replaceAll(escape -> Matcher.quoteReplacement(meaningOf(escape.group(1))));
    }

    /** What follows a backslash, or null for a doubled quote. */
    private static String meaningOf(@Nullable String escaped) {
        if (escaped == null) {
            return "'";
        } else if (escaped.matches("[0-7]+")) {
            return Character.toString(Integer.parseInt(escaped, 8));
        }
        int control = "bfnrt".indexOf(escaped);
        return control < 0 ? escaped : "\b\f\n\r\t".substring(control, control + 1);
    }

    private static SqlException unreadable(Path file, String reason) {
        return new SqlException(
                SqlState.CONFIG_FILE_ERROR, "could not open configuration file \"%s\": %s", file, reason);
    }
}
