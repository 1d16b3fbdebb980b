package io.ingotdb.server.cli;

import io.ingotdb.catalog.Role;
import io.ingotdb.engine.session.Engine;
import io.ingotdb.executor.settings.ServerConfiguration;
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
import org.jspecify.annotations.Nullable;

/** The command line and the environment of {@code ingot} that mean what those of the {@code postgres} image do. */
record ContainerOptions(List<String> arguments, Map<String, String> environment) {
    /** Settings that are options of the command line here. */
    private static final Map<String, String> OPTION_OF_SETTING = Map.of(
            "port",
            "--port",
            "listen_addresses",
            "--host",
            "ssl_cert_file",
            "--tls-cert",
            "ssl_key_file",
            "--tls-key",
            "ingot.cast_profile",
            "--cast-profile");

    private static final String ALL_ADDRESSES = "0.0.0.0";

    /** It also writes the configuration files that the server lacks. */
    static ContainerOptions of(List<String> command, Map<String, String> variables) throws IOException {
        Map<String, @Nullable String> options = new LinkedHashMap<>();
        String user = Objects.requireNonNullElse(variable(variables, "POSTGRES_USER"), "postgres");
        options.put("--host", ALL_ADDRESSES);
        options.put("--user", user);
        options.put("--database", Objects.requireNonNullElse(variable(variables, "POSTGRES_DB"), user));
        options.put("--port", variable(variables, "PGPORT"));
        options.put("--data-dir", variable(variables, "PGDATA"));
        options.put("--cast-profile", variable(variables, "INGOT_CAST_PROFILE"));

        Map<String, String> settings = settingsIn(command);
        String dataDirectory = options.get("--data-dir");
        String password = variable(variables, "POSTGRES_PASSWORD");
        if (dataDirectory != null && holdsData(Path.of(dataDirectory))) {
            reviseRules(Path.of(dataDirectory), trusts(variables), password != null);
        } else if (password == null && !trusts(variables)) {
            throw needsPassword();
        } else {
            configureNewServer(dataDirectory, variables, settings);
        }

        List<String> arguments = new ArrayList<>();
        settings.forEach((name, value) -> {
            if (OPTION_OF_SETTING.containsKey(name)) {
                options.put(OPTION_OF_SETTING.get(name), value.equals("*") ? ALL_ADDRESSES : value);
            } else {
                arguments.addAll(List.of("-c", name + "=" + value));
            }
        });
        options.forEach((option, value) -> {
            if (value != null) {
                arguments.add(option + "=" + value);
            }
        });
        return new ContainerOptions(arguments, password == null ? Map.of() : Map.of(Main.PASSWORD_VARIABLE, password));
    }

    /** Writes its files, and adds the settings that it needs. */
    private static void configureNewServer(
            @Nullable String dataDirectory, Map<String, String> variables, Map<String, String> settings)
            throws IOException {
        InitdbArguments initdb =
                InitdbArguments.of(Objects.requireNonNullElse(variable(variables, "POSTGRES_INITDB_ARGS"), ""));
        ContainerFiles files =
                new ContainerFiles(dataDirectory == null ? Files.createTempDirectory("ingot") : Path.of(dataDirectory));
        files.create(initdb, variables.get("TZ"), trusts(variables));
        if (!initdb.locale().isEmpty()) {
            settings.put("ingot.init_locale", initdb.localeSetting());
        }
        if (dataDirectory == null) {
            settings.putIfAbsent("config_file", files.settingsFile().toString());
            if (new ServerConfiguration(settings, null).hostRules() == null) {
                settings.put("hba_file", files.ruleFile().toString());
            }
        }
    }

    /** The variables can close a stored server that was open, and never open one that has a password. */
    private static void reviseRules(Path dataDirectory, boolean trusts, boolean hasPassword) throws IOException {
        ContainerFiles files = new ContainerFiles(dataDirectory);
        boolean demandsPassword = hasPassword && !trusts;
        if (Files.exists(files.ruleFile())) {
            if (demandsPassword) {
                files.endTrust();
            }
        } else if (demandsPassword || storesPassword(dataDirectory)) {
            files.addRules(false);
        } else if (trusts) {
            files.addRules(true);
        } else {
            throw needsPassword();
        }
    }

    private static boolean storesPassword(Path dataDirectory) {
        try (Engine engine = new Engine(new Engine.Options(
                "postgres", "postgres", Map.of(), (password, iterations) -> password, dataDirectory))) {
            return Role.named(engine.shared(), engine.superuser()).verifier() != null;
        }
    }

    /** Every release makes the folder {@code 0} when it first stores a server. */
    private static boolean holdsData(Path dataDirectory) {
        return Files.isDirectory(dataDirectory.resolve("0"));
    }

    private static IllegalArgumentException needsPassword() {
        return new IllegalArgumentException(
                "set POSTGRES_PASSWORD, or set POSTGRES_HOST_AUTH_METHOD=trust to let anyone in without a password");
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
    static Map<String, String> settingsIn(List<String> command) {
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
}
