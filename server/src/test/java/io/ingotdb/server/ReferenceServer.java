package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The PostgreSQL that answers are checked against, if any: the one that {@code -Dingot.scripts.url} names, or with {@code -Dingot.postgres=true} one that is unpacked from the class path and runs for as long as the test class does. */
public final class ReferenceServer implements BeforeAllCallback, AfterAllCallback {
    private static final String ARCHIVE = "postgres-linux-x86_64.txz";
    private String url = System.getProperty("ingot.scripts.url");
    private Path home;
    /** The JDBC URL without a database, or null if there is no reference. */
    public String url() {
        return url;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException, InterruptedException {
        if (url != null || !Boolean.getBoolean("ingot.postgres")) {
            return;
        }
        home = Files.createTempDirectory("ingot-reference");
        try (InputStream archive = ReferenceServer.class.getResourceAsStream("/" + ARCHIVE)) {
            assertThat(archive)
                    .as("PostgreSQL on the class path, as -Ppostgres puts it")
                    .isNotNull();
            Files.copy(archive, home.resolve(ARCHIVE));
        }
        run("tar", "xf", ARCHIVE);
        run("chmod", "-R", "a+rwX", ".");
        int port;
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        control("init", "-o", "-U postgres -A trust -E UTF8 --locale=C --no-sync");
        control("start", "-l", "log", "-o", "-F -h 127.0.0.1 -k '' -c TimeZone=UTC -c wal_level=logical -p " + port);
        url = "jdbc:postgresql://127.0.0.1:" + port + "/";
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException, InterruptedException {
        if (home == null) {
            return;
        }
        if (url != null) {
            control("stop", "-m", "immediate");
        }
        run("rm", "-rf", home.toString());
    }
    /** Runs {@code pg_ctl}, which refuses to be root. */
    private void control(String... arguments) throws IOException, InterruptedException {
        String user = System.getProperty("user.name").equals("root")
                ? "setpriv --reuid=nobody --regid=nogroup --clear-groups "
                : "";
        run(Stream.concat(Stream.of((user + "bin/pg_ctl -D data").split(" ")), Stream.of(arguments))
                .toArray(String[]::new));
    }

    private void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s: %s", List.of(command), output).isZero();
    }
}
