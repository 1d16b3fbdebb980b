package io.ingotdb.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command line and the environment of {@code ingot} that mean what those of the {@code postgres} image do. */
record ContainerOptions(List<String> arguments, Map<String, String> environment) {
    /** Settings that are options of the command line here. */
    private static final Map<String, String> OPTION_OF_SETTING = Map.of(
            "port", "--port", "listen_addresses", "--host", "ssl_cert_file", "--tls-cert", "ssl_key_file", "--tls-key");

    private static final String ALL_ADDRESSES = "0.0.0.0";

    static ContainerOptions of(List<String> command, Map<String, String> variables, Path initFolder)
            throws IOException {
        Map<String, @Nullable String> options = new LinkedHashMap<>();
        String user = Objects.requireNonNullElse(variable(variables, "POSTGRES_USER"), "postgres");
        options.put("--host", ALL_ADDRESSES);
        options.put("--user", user);
        options.put("--database", Objects.requireNonNullElse(variable(variables, "POSTGRES_DB"), user));
        options.put("--port", variable(variables, "PGPORT"));
        options.put("--data-dir", variable(variables, "PGDATA"));
        options.put("--cast-profile", variable(variables, "INGOT_CAST_PROFILE"));

        requireNoPostgresData(options.get("--data-dir"));

        List<String> arguments = new ArrayList<>();
        settingsIn(command).forEach((name, value) -> {
            if (OPTION_OF_SETTING.containsKey(name)) {
                options.put(OPTION_OF_SETTING.get(name), value.equals("*") ? ALL_ADDRESSES : value);
            } else if (name.equals("ingot.cast_profile")) {
                options.put("--cast-profile", value);
            } else {
                arguments.addAll(List.of("-c", name + "=" + value));
            }
        });
        options.forEach((option, value) -> {
            if (value != null) {
                arguments.add(option + "=" + value);
            }
        });
        scriptsIn(initFolder).forEach(script -> arguments.add("--init=" + script));

        String password = variable(variables, "POSTGRES_PASSWORD");
        if (trusts(variables)) {
            password = null;
            arguments.add("--trust");
        } else if (password == null && holdsData(options.get("--data-dir"))) {
            arguments.addAll(List.of("-c", "ingot.check_passwords=on"));
        } else if (password == null) {
            throw new IllegalArgumentException(
                    "set POSTGRES_PASSWORD, or set POSTGRES_HOST_AUTH_METHOD=trust to let anyone in without a password");
        }
        return new ContainerOptions(arguments, password == null ? Map.of() : Map.of(Main.PASSWORD_VARIABLE, password));
    }

    /** The official image keeps its data in {@code PGDATA}, or since release 18 beside it. An empty server there would look like a loss. */
    private static void requireNoPostgresData(@Nullable String dataDirectory) {
        if (dataDirectory == null || holdsData(dataDirectory)) {
            return;
        }
        Path own = Path.of(dataDirectory);
        for (Path folder : List.of(own, own.resolveSibling("18/docker"), own.resolve("18/docker"))) {
            if (Files.exists(folder.resolve("PG_VERSION"))) {
                throw new IllegalArgumentException(folder + " holds PostgreSQL's own files, which Ingot cannot read: "
                        + "dump them with pg_dumpall, and restore the dump with psql into a server on a new volume");
            }
        }
    }

    /** Every release makes the folder {@code 0} when it first stores a server. */
    private static boolean holdsData(@Nullable String dataDirectory) {
        return dataDirectory != null && Files.isDirectory(Path.of(dataDirectory, "0"));
    }

    private static boolean trusts(Map<String, String> variables) {
        String method = Objects.requireNonNullElse(variable(variables, "POSTGRES_HOST_AUTH_METHOD"), "scram-sha-256");
        if (!Set.of("trust", "scram-sha-256", "md5", "password").contains(method)) {
            throw new IllegalArgumentException(
                    "POSTGRES_HOST_AUTH_METHOD must be scram-sha-256 or trust, not " + method);
        }
        return method.equals("trust");
    }

    /** The variable, or the text of the file that its {@code _FILE} form names. An empty one counts as not set. */
    private static @Nullable String variable(Map<String, String> variables, String name) {
        String value = variables.getOrDefault(name, "");
        String file = variables.getOrDefault(name + "_FILE", "");
        if (!file.isEmpty()) {
            if (!value.isEmpty()) {
                throw new IllegalArgumentException("both " + name + " and " + name + "_FILE are set");
            }
            value = Main.firstLine(Path.of(file));
        }
        return value.isEmpty() ? null : value;
    }

    /** Reads {@code -c name=value}, {@code --name=value}, {@code -p port} and {@code -N connections}. */
    private static Map<String, String> settingsIn(List<String> command) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Iterator<String> words = command.iterator(); words.hasNext(); ) {
            String word = words.next();
            String flag = word.substring(0, Math.min(2, word.length()));
            String rest = word.equals(flag) && words.hasNext() ? words.next() : word.substring(flag.length());
            String assignment = switch (flag) {
                case "-c", "--" -> rest;
                case "-p" -> "port=" + rest;
                case "-N" -> "max_connections=" + rest;
                default -> "";
            };
            String[] sides = assignment.strip().split("=", 2);
            if (sides.length < 2) {
                throw new IllegalArgumentException("unsupported argument " + word + ": give settings as -c name=value");
            }
            settings.put(sides[0].replace('-', '_'), sides[1]);
        }
        return settings;
    }

    /** In the order of their names, as the official image runs them. Leaving a shell script out would be a silent failure. */
    private static List<Path> scriptsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Path> scripts = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.matches("[^.].*\\.sql(\\.gz)?")) {
                    scripts.add(file);
                } else if (name.matches("[^.].*\\.(sh|sql\\.xz|sql\\.zst)")) {
                    throw new IllegalArgumentException(file + ": only .sql and .sql.gz files can be run");
                }
            }
        }
        return scripts;
    }
}
