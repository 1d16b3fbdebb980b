package io.ingotdb.server.cli;

import io.ingotdb.executor.settings.ConfigurationFile;
import io.ingotdb.types.zone.Zones;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The configuration files that the image writes for a server, as initdb would. Init scripts and users may edit them. */
record ContainerFiles(Path folder) {
    private static final String HEADING = "# The image wrote this file at the first start. It may be edited.\n";
    private static final String PASSWORD = "scram-sha-256";

    Path settingsFile() {
        return folder.resolve("postgresql.conf");
    }

    Path ruleFile() {
        return folder.resolve("pg_hba.conf");
    }

    /** For a new server. A zone that is not known is left out, as by initdb. */
    void create(InitdbArguments initdb, @Nullable String zone, boolean trusts) throws IOException {
        Map<String, String> settings = new LinkedHashMap<>();
        if (zone != null && Zones.forSetting(zone) != null) {
            settings.put("timezone", zone);
            settings.put("log_timezone", zone);
        }
        settings.putAll(initdb.settings());
        StringBuilder lines = new StringBuilder();
        settings.forEach((name, value) -> lines.append(ConfigurationFile.lineFor(name, value)));
        write(settingsFile(), lines.toString());
        write(
                ruleFile(),
                "local all all " + initdb.socketMethod() + "\n"
                        + "host all all 127.0.0.1/32 " + initdb.loopbackMethod() + "\n"
                        + "host all all ::1/128 " + initdb.loopbackMethod() + "\n"
                        + ruleForOthers(trusts));
    }

    /** For a stored server that has no rules. Only the Unix socket is opened beyond what it allowed. */
    void addRules(boolean trusts) throws IOException {
        write(ruleFile(), "local all all trust\n" + ruleForOthers(trusts));
    }

    /** Demands a password where the image itself had said not to. There is no way back but to edit the file. */
    void endTrust() throws IOException {
        String rules = textOf(ruleFile());
        if (rules.contains(ruleForOthers(true))) {
            replace(ruleFile(), rules.replace(ruleForOthers(true), ruleForOthers(false)));
        }
    }

    private static String ruleForOthers(boolean trusts) {
        return "host all all all " + (trusts ? "trust" : PASSWORD) + " # POSTGRES_HOST_AUTH_METHOD\n";
    }

    /** A file that the user has put there stays. One from a first start that failed does not. */
    private static void write(Path file, String lines) throws IOException {
        if (!Files.exists(file) || textOf(file).startsWith(HEADING)) {
            replace(file, HEADING + lines);
        }
    }

    private static void replace(Path file, String text) throws IOException {
        Path draft = Files.createDirectories(file.toAbsolutePath().getParent()).resolve(".draft");
        Files.deleteIfExists(draft);
        Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static String textOf(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
