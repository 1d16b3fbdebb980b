package io.ingotdb;

import static java.util.Objects.requireNonNull;

import io.ingotdb.engine.session.Engine;
import io.ingotdb.engine.watch.Watch;
import io.ingotdb.executor.settings.Origin;
import io.ingotdb.executor.settings.ServerConfiguration;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.server.init.InitCommand;
import io.ingotdb.server.init.OwnQuery;
import io.ingotdb.server.init.Script;
import io.ingotdb.server.init.ScriptRunner;
import io.ingotdb.server.init.Scripts;
import io.ingotdb.server.init.WarmUp;
import io.ingotdb.server.node.ClusterNode;
import io.ingotdb.server.wire.Listener;
import io.ingotdb.server.wire.Security;
import io.ingotdb.server.wire.UnixSocket;
import io.ingotdb.types.SqlException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A running server. Several can run in one JVM, and each is safe to use from any thread.
 *
 * <pre>{@code
 * try (Ingot server = Ingot.builder().init(Path.of("db/migrations")).start();
 *      IngotDatabase copy = server.database("postgres").fork();
 *      Connection connection = DriverManager.getConnection(copy.jdbcUrl())) {
 *     ...
 * }
 * }</pre>
 */
public final class Ingot implements AutoCloseable {
    private final Listener listener;
    private final @Nullable ClusterNode node;
    private final InetSocketAddress address;
    private final String firstDatabase;
    private final @Nullable String password;
    private final WarmUp warmUp;
    private final AtomicLong forks = new AtomicLong();

    private Ingot(
            Listener listener,
            @Nullable ClusterNode node,
            InetSocketAddress address,
            String firstDatabase,
            @Nullable String password,
            WarmUp warmUp) {
        this.warmUp = warmUp;
        this.node = node;
        this.listener = listener;
        this.address = address;
        this.firstDatabase = firstDatabase;
        this.password = password;
    }

    /** Returns a builder for a server on a free loopback port, with the user and the database {@code postgres}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the address at which a client on this machine reaches the server. */
    public String host() {
        InetAddress own = address.getAddress();
        return (own.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : own).getHostAddress();
    }

    /** Returns the port that the server listens on. */
    public int port() {
        return address.getPort();
    }

    /** Returns the {@linkplain IngotDatabase#jdbcUrl JDBC URL} of the first database. */
    public String jdbcUrl() {
        return jdbcUrl(firstDatabase);
    }

    /**
     * Returns a database by its name.
     *
     * @throws IngotException if there is none
     */
    public IngotDatabase database(String name) {
        if (!engine().hasDatabase(name)) {
            throw new IngotException("database \"" + name + "\" does not exist", null);
        }
        return new IngotDatabase(this, name, false);
    }

    /** Reads the files with the settings and the access rules again, as {@code pg_reload_conf()} does. An error in one is logged. */
    public void reloadConfiguration() {
        engine().reloadConfiguration();
    }

    /** Ends all connections and stops the server's threads. Without a data directory, its data is gone. */
    @Override
    public synchronized void close() {
        listener.close();
        release(node, engine());
        warmUp.stop();
    }

    String jdbcUrl(String database) {
        String host = host().contains(":") ? "[" + host() + "]" : host();
        return "jdbc:postgresql://" + host + ":" + port() + "/" + encode(database) + "?user="
                + encode(engine().superuser()) + (password == null ? "" : "&password=" + encode(password));
    }

    IngotDatabase fork(String original) {
        String name;
        do {
            name = "ingot_fork_" + forks.incrementAndGet();
        } while (engine().hasDatabase(name));
        try {
            engine().fork(original, name);
        } catch (SqlException e) {
            throw IngotException.of(e);
        }
        return new IngotDatabase(this, name, true);
    }

    List<List<@Nullable String>> query(String database, String sql, String parameter) {
        try {
            return OwnQuery.run(engine(), database, sql, parameter);
        } catch (SqlException e) {
            throw IngotException.of(e);
        }
    }

    void setClock(String database, @Nullable Clock clock) {
        try {
            engine().setClock(database, clock);
        } catch (SqlException e) {
            throw IngotException.of(e);
        }
    }

    Watch watchOf(String database) {
        try {
            return engine().watchOf(database);
        } catch (SqlException e) {
            throw IngotException.of(e);
        }
    }

    void drop(String name) {
        try {
            engine().drop(name);
        } catch (SqlException e) {
            throw IngotException.of(e);
        }
    }

    private Engine engine() {
        return listener.engine();
    }

    private static void release(@Nullable ClusterNode node, @Nullable Engine engine) {
        if (node != null) {
            node.close();
        } else if (engine != null) {
            engine.close();
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    /** The options of a server. */
    public static final class Builder {
        private static final String CLASS_PATH_PREFIX = "classpath:";

        private final Map<String, String> settings = new LinkedHashMap<>();
        private final List<ScriptSource> init = new ArrayList<>();
        private @Nullable String host;
        private @Nullable Integer port;
        private String user = "postgres";
        private String database = "postgres";
        private @Nullable String password;
        private boolean trustsAllHosts;
        private @Nullable Path dataDirectory;
        private @Nullable Path certificate;
        private @Nullable Path key;

        private interface ScriptSource {
            List<Script> read() throws IOException;
        }

        private Builder() {}

        /** Sets the name or address to listen on. Any but a loopback address needs a {@link #password}. */
        public Builder host(String name) {
            host = requireNonNull(name);
            return this;
        }

        /** Sets the port. The default, 0, picks a free one. */
        public Builder port(int number) {
            if (number < 0 || number > 0xFFFF) {
                throw new IllegalArgumentException("the port must be between 0 and 65535, not " + number);
            }
            port = number;
            return this;
        }

        /** Names the superuser. */
        public Builder user(String name) {
            user = requireText(name, "user");
            return this;
        }

        /** Names the first database, in which the {@linkplain #init(Path...) scripts} run. */
        public Builder database(String name) {
            database = requireText(name, "database");
            return this;
        }

        /** Makes clients log in with SCRAM-SHA-256. Without a password, they are trusted. */
        public Builder password(String secret) {
            password = requireText(secret, "password");
            return this;
        }

        /** Allows any {@link #host} without a {@link #password}. Whoever can reach the port can then do anything. */
        public Builder trust() {
            trustsAllHosts = true;
            return this;
        }

        /** Offers TLS, given PEM files with a certificate chain and its unencrypted PKCS #8 key. */
        public Builder tls(Path certificateFile, Path keyFile) {
            certificate = requireNonNull(certificateFile);
            key = requireNonNull(keyFile);
            return this;
        }

        /**
         * Keeps the data in a folder as well, so that it survives a restart or a crash. If the folder already holds data, its
         * users, passwords and databases are used, and the {@linkplain #init(Path...) scripts} do not run.
         */
        public Builder dataDirectory(Path folder) {
            dataDirectory = requireNonNull(folder);
            return this;
        }

        /** Sets the default of a setting, as {@code postgres -c name=value} does. */
        public Builder setting(String name, String value) {
            settings.put(name.replace('-', '_'), requireNonNull(value));
            return this;
        }

        /** Sets the default of {@code ingot.cast_profile}. */
        public Builder castProfile(String name) {
            return setting("ingot.cast_profile", name);
        }

        /**
         * Adds SQL files in UTF-8 to run before the server accepts connections. A folder stands for the {@code .sql}
         * files under it in natural order, so that V2 runs before V10. Scripts with Flyway's names run in its order.
         */
        public Builder init(Path... paths) {
            for (Path path : paths) {
                init.add(() -> Scripts.at(path));
            }
            return this;
        }

        /** As {@link #init(Path...)}, for paths as text and for locations such as {@code classpath:db/migration}. */
        public Builder init(String... locations) {
            ClassLoader loader = Objects.requireNonNullElse(
                    Thread.currentThread().getContextClassLoader(), Ingot.class.getClassLoader());
            for (String location : locations) {
                init.add(() -> location.startsWith(CLASS_PATH_PREFIX)
                        ? Scripts.onClassPath(location.substring(CLASS_PATH_PREFIX.length()), loader)
                        : Scripts.at(Path.of(location)));
            }
            return this;
        }

        /**
         * Runs the scripts and starts to listen.
         *
         * @throws IngotException if an option is wrong, a script fails (the message names its file and line), the
         *     port is taken, or the data directory is damaged or in use
         */
        public Ingot start() {
            WarmUp warmUp = WarmUp.ONCE;
            ClusterNode node = null;
            Engine engine = null;
            Ingot server = null;
            try {
                ServerConfiguration configuration = new ServerConfiguration(settings, dataDirectory);
                InetSocketAddress address = address(configuration);
                Security security = security(configuration);
                Engine.Options options =
                        new Engine.Options(user, database, configuration, security::verifierFor, dataDirectory);
                if (isGiven(configuration.values(), "ingot.cluster") || isGiven(configuration.values(), "ingot.node")) {
                    node = ClusterNode.load();
                    engine = node.start(options, this::prepare);
                } else {
                    engine = new Engine(options);
                    prepare(engine);
                }
                if (node != null || dataDirectory == null || !configuration.needsRestart()) {
                    server = listen(engine, node, security, address, warmUp);
                    return server;
                }
            } catch (SqlException e) {
                throw IngotException.of(e);
            } catch (IOException e) {
                throw new IngotException(String.valueOf(e.getMessage()), e);
            } finally {
                if (server == null) {
                    release(node, engine);
                }
            }
            // The scripts have changed a setting that only a start takes up.
            return start();
        }

        private Ingot listen(
                Engine engine,
                @Nullable ClusterNode node,
                Security security,
                InetSocketAddress requested,
                WarmUp warmUp)
                throws IOException {
            Listener listener = new Listener(engine, security);
            try {
                InetSocketAddress address = listener.listen(requested);
                engine.configuration().state("port", Integer.toString(address.getPort()));
                if (host != null) {
                    engine.configuration()
                            .state("listen_addresses", requested.getAddress().isAnyLocalAddress() ? "*" : host);
                }
                for (UnixSocket socket : UnixSocket.configured(engine.settings(), address.getPort())) {
                    listener.listen(socket);
                }
                if (node != null) {
                    node.handOverTo(listener::switchTo);
                }
                return new Ingot(listener, node, address, database, password, warmUp);
            } catch (IOException | RuntimeException e) {
                listener.close();
                throw e;
            }
        }

        private void prepare(Engine engine) throws IOException {
            if (password != null) {
                engine.offerPassword(password);
            } else if (checksPasswords(engine.settings()) && engine.verifierOf(engine.superuser()) == null) {
                throw new IngotException("the superuser has no stored password that is valid: set one", null);
            }
            if (engine.isNew()) {
                runScripts(engine);
                engine.store();
            }
        }

        /** Runs the scripts and the command, and takes up what they have done to the configuration. */
        private void runScripts(Engine engine) throws IOException {
            for (ScriptSource source : init) {
                for (Script script : source.read()) {
                    ScriptRunner.run(engine, database, script);
                }
            }
            String command = requireNonNull(engine.settings().show("ingot.init_command"));
            if (!command.isEmpty()) {
                InitCommand.run(engine, database, command);
            }
            if (!init.isEmpty() || !command.isEmpty()) {
                engine.configuration().reload(error -> {
                    throw error;
                });
            }
        }

        /** The files given to {@link #tls} win over those of the settings, which are relative to the data directory. */
        private Security security(ServerConfiguration configuration) throws IOException {
            SettingValues values = configuration.values();
            if (certificate != null && key != null && !isGiven(values, "ssl")) {
                configuration.state("ssl", "on");
            } else if (!values.isOn("ssl")) {
                return new Security(checksPasswords(values), configuration::hostRules, null);
            }
            if (certificate != null && key != null) {
                configuration.state(
                        "ssl_cert_file", certificate.toAbsolutePath().toString());
                configuration.state("ssl_key_file", key.toAbsolutePath().toString());
            }
            Path folder = Objects.requireNonNullElse(dataDirectory, Path.of(""));
            String authorities = requireNonNull(values.show("ssl_ca_file"));
            Security.TlsFiles files = new Security.TlsFiles(
                    folder.resolve(requireNonNull(configuration.values().show("ssl_cert_file"))),
                    folder.resolve(requireNonNull(configuration.values().show("ssl_key_file"))),
                    authorities.isEmpty() ? null : folder.resolve(authorities));
            return new Security(checksPasswords(values), configuration::hostRules, files);
        }

        /** The builder's own {@link #host} and {@link #port} win over the settings. */
        private InetSocketAddress address(ServerConfiguration configuration) {
            SettingValues values = configuration.values();
            int number = Objects.requireNonNullElse(port, isGiven(values, "port") ? values.integer("port") : 0);
            String name = host == null && isGiven(values, "listen_addresses") ? configuredHost(values) : host;
            InetSocketAddress address = name == null
                    ? new InetSocketAddress(InetAddress.getLoopbackAddress(), number)
                    : new InetSocketAddress(name, number);
            if (address.isUnresolved()) {
                throw new IngotException("unknown host \"" + name + "\"", null);
            } else if (!checksPasswords(values)
                    && configuration.hostRules() == null
                    && !trustsAllHosts
                    && !address.getAddress().isLoopbackAddress()) {
                throw new IngotException(
                        "refusing to listen on " + name + " without a password: set one, or listen on loopback", null);
            }
            return address;
        }

        private boolean checksPasswords(SettingValues values) {
            return password != null || values.isOn("ingot.check_passwords");
        }

        private static String configuredHost(SettingValues values) {
            String name = requireNonNull(values.show("listen_addresses")).strip();
            if (name.isEmpty() || name.contains(",")) {
                throw SqlException.unsupported("listening on other than one address or \"*\"");
            }
            return name.equals("*") ? "0.0.0.0" : name;
        }

        private static boolean isGiven(SettingValues values, String name) {
            return values.origin(name).source() != Origin.Source.DEFAULT;
        }

        private static String requireText(String text, String what) {
            if (text.isEmpty()) {
                throw new IllegalArgumentException("the " + what + " must not be empty");
            }
            return text;
        }
    }
}
