package io.ingotdb.testkit;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.model.Bind;
import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.Volume;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.Container;
import org.testcontainers.containers.ExecConfig;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.startupcheck.StartupCheckStrategy;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.testcontainers.utility.DockerImageName;
import org.testcontainers.utility.MountableFile;

/** Builds the image from the packaged jar. {@code INGOT_BASE_IMAGE} names a Java image to use in place of Temurin. */
@EnabledIf(
        value = "hasEngine",
        disabledReason = "needs a Docker engine: set DOCKER_HOST, or -Dingot.docker=true to require the default one")
class DockerImageIT {
    private static final Path ROOT = Path.of("..");
    private static final String DATA = "/var/lib/postgresql/data";
    private static final String INIT = "/docker-entrypoint-initdb.d/";
    private static DockerImageName image;

    private final String volume = "ingot-test-" + UUID.randomUUID();
    private boolean hasVolume;

    static boolean hasEngine() {
        return Boolean.getBoolean("ingot.docker") || System.getenv("DOCKER_HOST") != null;
    }

    @BeforeAll
    static void buildImage() {
        ImageFromDockerfile build = new ImageFromDockerfile()
                .withFileFromPath("Dockerfile", ROOT.resolve("docker/Dockerfile"))
                .withFileFromPath("docker", ROOT.resolve("docker"))
                .withFileFromPath("server/target/ingot.jar", ROOT.resolve("server/target/ingot.jar"))
                .withTarget("prebuilt");
        Optional.ofNullable(System.getenv("INGOT_BASE_IMAGE"))
                .ifPresent(base -> build.withBuildArg("RUNTIME_IMAGE", base));
        image = DockerImageName.parse(build.get());
    }

    @AfterEach
    void removeVolume() {
        if (hasVolume) {
            DockerClientFactory.lazyClient().removeVolumeCmd(volume).exec();
        }
    }

    @Test
    void runsInitScriptsAndChecksPasswords() throws SQLException {
        String script = """
            CREATE TABLE s1 (a1 int, b1 varchar);
            CREATE TABLE s2 (a2 int, b2 date);
            INSERT INTO s1 VALUES (1, '2024-02-29'), (2, 'soon');
            INSERT INTO s2 VALUES (1, '2024-02-29');
            """;
        try (IngotContainer container = new IngotContainer(image)
                .withCastProfile("ingot")
                .withPassword("pencil")
                .withCopyToContainer(Transferable.of(script), "/docker-entrypoint-initdb.d/tables.sql")) {
            container.start();
            assertThatThrownBy(() -> DriverManager.getConnection(container.getJdbcUrl(), "test", "pen"))
                    .hasFieldOrPropertyWithValue("SQLState", "28P01");
            try (Connection connection = container.createConnection("")) {
                assertThatThrownBy(() -> Queries.single(connection, "SELECT a1 FROM s1 JOIN s2 ON b1 = b2"))
                        .hasFieldOrPropertyWithValue("SQLState", "22007");
            }
            assertThat(container.getLogs()).contains("in memory only").doesNotContain("pencil");
        }
    }

    @Test
    void standsInForTheOfficialImageAndKeepsItsDataOverARestart() throws SQLException {
        try (PostgreSQLContainer container = new PostgreSQLContainer(image.asCompatibleSubstituteFor("postgres"))) {
            container
                    .withDatabaseName("shop")
                    .withInitScript("db/V2__accounts.sql")
                    .start();
            container
                    .getDockerClient()
                    .restartContainerCmd(container.getContainerId())
                    .exec();
            Wait.forLogMessage(".*ready to accept connections.*\\s", 4).waitUntilReady(container);
            // A restart publishes the port anew.
            String port = container
                    .getCurrentContainerInfo()
                    .getNetworkSettings()
                    .getPorts()
                    .getBindings()
                    .get(ExposedPort.tcp(5432))[0]
                    .getHostPortSpec();
            try (Connection connection = DriverManager.getConnection(
                    "jdbc:postgresql://" + container.getHost() + ":" + port + "/shop", "test", "test")) {
                assertThat(Queries.single(connection, "SELECT count(*) FROM accounts"))
                        .isEqualTo("0");
            }
        }
    }

    @Test
    void isHealthyRunsUnprivilegedAndStopsCleanly() throws Exception {
        try (GenericContainer<?> container = new GenericContainer<>(image)
                .withEnv("POSTGRES_HOST_AUTH_METHOD", "trust")
                .withEnv("JAVA_OPTS", "-Xlog:class+load:file=/tmp/classes")
                .withExposedPorts(5432)
                .waitingFor(Wait.forHealthcheck())) {
            container.start();
            assertThat(shell(container, "root", "stat -c %u /proc/1")).isEqualTo("999");
            assertThat(shell(container, "root", "grep 'session.Engine ' /tmp/classes"))
                    .contains("shared objects file");
            assertThat(container
                            .execInContainer("pg_isready", "-U", "postgres", "-p", "5433")
                            .getExitCode())
                    .isEqualTo(2);
            try (Connection connection = connect(container, "postgres", "postgres", "")) {
                assertThat(Queries.single(connection, "SELECT current_user")).isEqualTo("postgres");
                container
                        .getDockerClient()
                        .stopContainerCmd(container.getContainerId())
                        .exec();
            }
            assertThat(container.getCurrentContainerInfo().getState().getExitCodeLong())
                    .isZero();
            assertThat(container.getLogs()).contains("has stopped").doesNotContain("does not exist");
        }
    }

    @Test
    void startsAsAComposeFileForTheOfficialImageAsks() throws Exception {
        String password = "p\u00e4ss w\u00f6rd \u20ac";
        try (GenericContainer<?> container = withVolumeAt(DATA)
                .withEnv(Map.of(
                        "POSTGRES_USER", "app",
                        "POSTGRES_DB", "shop",
                        "POSTGRES_PASSWORD_FILE", "/run/secrets/password",
                        "POSTGRES_INITDB_ARGS", "--encoding=UTF-8 --locale=en_US.UTF-8 --data-checksums",
                        "TZ", "Europe/Berlin"))
                .withCommand(("postgres -c listen_addresses=* -c wal_level=logical -c max_worker_processes=8 -c ssl=off"
                                + " -c shared_preload_libraries=pg_stat_statements -c log_statement=ddl")
                        .split(" "))
                .withCopyToContainer(Transferable.of(password + "\n", 0400), "/run/secrets/password")
                .withCopyToContainer(Transferable.of("""
                        #!/bin/bash
                        ! pg_isready -h localhost || exit
                        psql -v ON_ERROR_STOP=1 --username "$POSTGRES_USER" --dbname "$POSTGRES_DB" -c 'CREATE DATABASE other'
                        echo 'max_connections = 77' >> "$PGDATA/postgresql.conf"
                        """, 0755), INIT + "1.sh")
                .withCopyToContainer(Transferable.of("export GREETING=hello\n"), INIT + "2.sh")
                .withCopyToContainer(Transferable.of("""
                        \\c other
                        \\getenv greeting GREETING
                        CREATE TABLE words AS SELECT :'greeting' AS word;
                        """), INIT + "3.sql")
                .withCopyToContainer(Transferable.of("CREATE TABLE wide (a int)".getBytes(UTF_16)), INIT + "4.sql")
                .withCopyToContainer(Transferable.of("not a script"), INIT + "README")) {
            container.start();
            for (String check : List.of(
                    "pg_isready",
                    "pg_isready -U $POSTGRES_USER -d $POSTGRES_DB",
                    "pg_isready -q -h localhost -p 5432 -t 1",
                    "psql -h localhost -U app -d shop -c 'SELECT FROM wide'")) {
                shell(container, "root", check);
            }
            String facts =
                    "SELECT word, 'a' < 'B', current_setting('TimeZone'), current_setting('max_connections') FROM words";
            assertThat(shell(container, "postgres", "psql -U app -At other -c \"" + facts + "\""))
                    .isEqualTo("hello|t|Europe/Berlin|77");

            connect(container, "shop", "app", password).close();
            shell(container, "postgres", "sed -i '1a host other all all reject' $PGDATA/pg_hba.conf && kill -HUP 1");
            shell(
                    container,
                    "postgres",
                    "timeout 20 sh -c 'while psql -h localhost -U app other -c SELECT; do :; done'");
            assertThat(container.getLogs())
                    .contains("statement: CREATE DATABASE other")
                    .doesNotContain("w\u00f6rd");
        }
        try (GenericContainer<?> container = withVolumeAt(DATA).withEnv("POSTGRES_HOST_AUTH_METHOD", "trust")) {
            container.start();
            assertThatThrownBy(() -> connect(container, "shop", "app", "guess"))
                    .hasFieldOrPropertyWithValue("SQLState", "28P01");
            try (Connection connection = connect(container, "shop", "app", password)) {
                assertThat(Queries.single(connection, "SELECT count(*) FROM wide"))
                        .isEqualTo("0");
            }
        }
    }

    @Test
    void keepsItsDataOnAVolumeWherePostgres18Does() throws Exception {
        String folder = "/var/lib/postgresql/18/docker";
        try (GenericContainer<?> container = withVolumeAt(folder).withEnv("POSTGRES_PASSWORD", "p\u00e4ss")) {
            container.start();
            shell(container, "postgres", "psql -c 'CREATE DATABASE kept'");
        }
        try (GenericContainer<?> container = withVolumeAt(folder)) {
            container.start();
            connect(container, "kept", "postgres", "p\u00e4ss").close();
        }
    }

    @Test
    void runsAsAnyUserOnAReadOnlyFileSystem() throws Exception {
        try (GenericContainer<?> container = container()
                .withEnv("POSTGRES_PASSWORD", "pencil")
                .withCreateContainerCmdModifier(
                        command -> command.withUser("1234:5678").getHostConfig().withReadonlyRootfs(true))) {
            container.start();
            assertThat(shell(container, "1234", "pg_isready -q && stat -c %u $PGDATA/log"))
                    .isEqualTo("1234");
            connect(container, "postgres", "postgres", "pencil").close();
        }
    }

    @Test
    void opensAVolumeOfTheFirstRelease() throws Exception {
        try (GenericContainer<?> container = container()
                .withEnv("POSTGRES_PASSWORD", "secret")
                .withCopyToContainer(
                        MountableFile.forHostPath(ROOT.resolve("server/src/test/resources/stored/0.1.0/data")), DATA)) {
            container.start();
            connect(container, "postgres", "ann", "pencil").close();
            assertThatThrownBy(() -> connect(container, "postgres", "ann", "pen"))
                    .hasFieldOrPropertyWithValue("SQLState", "28P01");
            assertThat(shell(
                            container,
                            "postgres",
                            "psql -At -c \"SELECT datlocale FROM pg_database WHERE datname = 'second'\""))
                    .isEqualTo("de");
        }
    }

    @Test
    void saysWhyItCannotStart() {
        assertThat(failureOf(container()
                        .withCopyToContainer(Transferable.of("18\n"), "/var/lib/postgresql/18/docker/PG_VERSION")))
                .contains("18/docker holds PostgreSQL's own files", "pg_dumpall");
        assertThat(failureOf(withVolumeAt(DATA).withCreateContainerCmdModifier(command -> command.withUser("1234"))))
                .contains("user 1234 may not write to " + DATA);
        assertThat(failureOf(container()
                        .withCopyToContainer(Transferable.of("BEGIN; CREATE TABLE lost ();"), INIT + "1.sql")))
                .contains("the script ends inside a transaction");
    }

    private static GenericContainer<?> container() {
        return new GenericContainer<>(image)
                .withExposedPorts(5432)
                .waitingFor(Wait.forLogMessage(".*database system is ready to accept connections.*\\s", 2));
    }

    /** The test's volume belongs to root at first, as a folder does that Docker makes for a bind mount. */
    private GenericContainer<?> withVolumeAt(String folder) {
        hasVolume = true;
        return container()
                .withCreateContainerCmdModifier(
                        command -> command.getHostConfig().withBinds(new Bind(volume, new Volume(folder), true)));
    }

    private static Connection connect(GenericContainer<?> container, String database, String user, String password)
            throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://" + container.getHost() + ":" + container.getFirstMappedPort() + "/" + database,
                user,
                password);
    }

    /** What a command prints. It must succeed. */
    private static String shell(GenericContainer<?> container, String user, String command) throws Exception {
        Container.ExecResult result = container.execInContainer(ExecConfig.builder()
                .user(user)
                .command(new String[] {"sh", "-c", command})
                .build());
        assertThat(result.getExitCode())
                .as("%s: %s", command, result.getStderr())
                .isZero();
        return result.getStdout().strip();
    }

    /** The log of a container that ends by itself with status 1. */
    private static String failureOf(GenericContainer<?> unstarted) {
        try (GenericContainer<?> container = unstarted) {
            container.setExposedPorts(List.of());
            container
                    .withEnv("POSTGRES_PASSWORD", "pencil")
                    .withStartupCheckStrategy(new Exit())
                    .waitingFor(Wait.forLogMessage("(?s).*", 1))
                    .start();
            assertThat(container.getCurrentContainerInfo().getState().getExitCodeLong())
                    .isEqualTo(1);
            return container.getLogs();
        }
    }

    /** Takes a container for started when it has ended, with any status. */
    private static final class Exit extends StartupCheckStrategy {
        @Override
        public StartupStatus checkStartupState(DockerClient client, String id) {
            return "exited".equals(getCurrentState(client, id).getStatus())
                    ? StartupStatus.SUCCESSFUL
                    : StartupStatus.NOT_YET_KNOWN;
        }
    }
}
