package io.ingotdb.server.cli;

import io.ingotdb.Ingot;
import io.ingotdb.IngotException;
import io.ingotdb.executor.settings.ServerConfiguration;
import io.ingotdb.server.node.ClusterNode;
import io.ingotdb.types.SqlException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code ingot} command. */
@Command(
        name = "ingot",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        sortSynopsis = false,
        description = "An in-memory SQL server that speaks PostgreSQL's protocol.")
public final class Main implements Callable<Integer> {
    static final String PASSWORD_VARIABLE = "INGOT_PASSWORD";

    /** What the JVM puts in place of the bytes of a variable that it cannot decode. */
    private static final char UNDECODABLE = '\uFFFD';

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The address to listen on (default: loopback). Any other needs a password.")
    private @Nullable String host;

    @Option(names = "--port", paramLabel = "PORT", description = "The port (default: 5432). 0 picks a free one.")
    private @Nullable Integer port;

    @Option(names = "--user", paramLabel = "NAME", description = "The superuser (default: postgres).")
    private String user = "postgres";

    @Option(names = "--database", paramLabel = "NAME", description = "The first database (default: postgres).")
    private String database = "postgres";

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description = "A file whose first line is the superuser's password (default: $INGOT_PASSWORD, or none).")
    private @Nullable Path passwordFile;

    @Option(names = "--trust", description = "Listen beyond loopback without a password, and so let anyone in.")
    private boolean trust;

    @Option(
            names = "--data-dir",
            paramLabel = "FOLDER",
            description = "Where to keep the data over restarts (default: only in memory).")
    private @Nullable Path dataDirectory;

    @Option(
            names = "--init",
            paramLabel = "PATH",
            description = "A SQL file, or a folder of them, to run before accepting connections.")
    private List<String> init = new ArrayList<>();

    @Option(names = "--cast-profile", paramLabel = "NAME", description = "Whose rules convert values (default: ingot).")
    private @Nullable String castProfile;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "A PEM certificate chain.")
    private @Nullable Path tlsCertificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key, as PKCS #8 PEM.")
    private @Nullable Path tlsKey;

    @Option(names = "--node", paramLabel = "NAME", description = "Which node of the cluster this is.")
    private @Nullable String node;

    @Option(
            names = "--cluster",
            paramLabel = "NAME=HOST:PORT,...",
            description = "The nodes of a cluster, and where they reach each other. It needs --node and --data-dir.")
    private @Nullable String cluster;

    @Option(names = "-c", paramLabel = "NAME=VALUE", description = "Any setting, as in PostgreSQL.")
    private Map<String, String> settings = new LinkedHashMap<>();

    private final PrintWriter out;
    private final Map<String, String> environment;
    private final Consumer<Ingot> serve;

    private Main(PrintWriter out, Map<String, String> environment, Consumer<Ingot> serve) {
        this.out = out;
        this.environment = environment;
        this.serve = serve;
    }

    public static void main(String[] arguments) {
        launch(List.of(arguments), System.getenv(), () -> {});
    }

    /** Serves until the process is told to stop, or exits with an error. */
    static void launch(List<String> arguments, Map<String, String> environment, Runnable whenReady) {

        CompletableFuture<Ingot> started = new CompletableFuture<>();
        // Catching a signal takes generated code, for which the start need not wait.
        new Thread(() -> HangUps.handle(() -> started.join().reloadConfiguration()), "ingot-signals").start();
        ConsoleLogging.configure();
        Charset charset = Charset.defaultCharset();
        System.exit(run(
                arguments.toArray(new String[0]),
                environment,
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                server -> {
                    started.complete(server);
                    serveUntilSignalled(server, whenReady);
                }));
    }

    /** Returns the exit status: 2 for a bad option, 1 if the server cannot start. */
    static int run(
            String[] arguments,
            Map<String, String> environment,
            PrintWriter out,
            PrintWriter err,
            Consumer<Ingot> serve) {
        CommandLine command = new CommandLine(new Main(out, environment, serve))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false);
        command.getCommandSpec().version("Ingot " + version());
        command.setParameterExceptionHandler((error, ignored) -> {
            err.println("ingot: " + error.getMessage() + " (see --help)");
            return CommandLine.ExitCode.USAGE;
        });
        command.setExecutionExceptionHandler((error, ignored, parsed) -> {
            if (!(error instanceof IngotException || error instanceof IllegalArgumentException)) {
                throw error;
            }
            err.println("ingot: " + error.getMessage());
            return CommandLine.ExitCode.SOFTWARE;
        });
        return command.execute(arguments);
    }

    @Override
    public Integer call() {
        Ingot.Builder builder = Ingot.builder()
                .port(port != null ? port : configuredPort())
                .user(user)
                .database(database)
                .init(init.toArray(new String[0]));
        builder.setting("ingot.log_errors", "on");
        if (node != null) {
            settings.put("ingot.node", node);
        }
        if (cluster != null) {
            settings.put("ingot.cluster", cluster);
        }
        if (settings.containsKey("ingot.cluster")) {
            Thread.setDefaultUncaughtExceptionHandler(Main::exitIfNodeFailed);
        }
        settings.forEach(builder::setting);
        Optional.ofNullable(host).ifPresent(builder::host);
        Optional.ofNullable(dataDirectory).ifPresent(builder::dataDirectory);
        Optional.ofNullable(castProfile).ifPresent(builder::castProfile);
        Optional.ofNullable(password()).ifPresent(builder::password);
        if (trust) {
            builder.trust();
        }
        if (tlsCertificate != null && tlsKey != null) {
            builder.tls(tlsCertificate, tlsKey);
        } else if (tlsCertificate != null || tlsKey != null) {
            throw new IllegalArgumentException("--tls-cert and --tls-key must be given together");
        }
        try (Ingot server = builder.start()) {
            out.printf(
                    "Ingot %s is ready, with its data in %s. Connect with: psql -h %s -p %s -U %s %s%n",
                    version(),
                    dataDirectory == null ? "memory only" : dataDirectory,
                    server.host(),
                    server.port(),
                    user,
                    database);
            serve.accept(server);
        }
        return CommandLine.ExitCode.OK;
    }

    private int configuredPort() {
        Map<String, String> named = new LinkedHashMap<>();
        settings.forEach((name, value) -> named.put(name.replace('-', '_'), value));
        try {
            return new ServerConfiguration(named, dataDirectory).values().integer("port");
        } catch (SqlException e) {
            throw new IllegalArgumentException(e.message(), e);
        }
    }

    private @Nullable String password() {
        if (passwordFile != null) {
            return firstLine(passwordFile);
        }
        String password = environment.get(PASSWORD_VARIABLE);
        if (password != null && password.indexOf(UNDECODABLE) >= 0) {
            throw new IllegalArgumentException(
                    "the password is not in the encoding of the locale: set LC_ALL=C.UTF-8, or use --password-file");
        }
        return password;
    }

    static String firstLine(Path file) {
        try {
            return Files.readString(file)
                    .replaceFirst("^\uFEFF", "")
                    .lines()
                    .findFirst()
                    .orElse("");
        } catch (IOException e) {
            throw new IllegalArgumentException("could not read the file " + file, e);
        }
    }

    private static void serveUntilSignalled(Ingot server, Runnable whenReady) {
        Runnable stop = () -> {
            server.close();
            System.out.println("Ingot has stopped.");
            // A signal would otherwise set the exit status, and supervisors would take a clean stop for a failure.
            Runtime.getRuntime().halt(0);
        };
        Runtime.getRuntime().addShutdownHook(new Thread(stop, "ingot-shutdown"));

        whenReady.run();
        try {
            Thread.currentThread().join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A node that has stopped is of no use, and a supervisor only restarts a process that has ended. */
    private static void exitIfNodeFailed(Thread thread, Throwable error) {
        if (error instanceof ClusterNode.Failure) {
            System.err.println("ingot: " + error.getMessage());
            Runtime.getRuntime().halt(CommandLine.ExitCode.SOFTWARE);
        }
        LoggerFactory.getLogger(Main.class).error("The thread {} has failed", thread.getName(), error);
    }

    private static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unreleased)");
    }
}
