package io.ingotdb.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dockerjava.api.model.ExposedPort;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.testcontainers.utility.DockerImageName;

/** Builds the image from the packaged jar. {@code INGOT_BASE_IMAGE} names a Java image to use in place of Temurin. */
@EnabledIf(
        value = "hasEngine",
        disabledReason = "needs a Docker engine: set DOCKER_HOST, or -Dingot.docker=true to require the default one")
class DockerImageIT {
    private static final Path ROOT = Path.of("..");
    private static DockerImageName image;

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
                .withExposedPorts(5432)
                .waitingFor(Wait.forHealthcheck())) {
            container.start();
            assertThat(container.execInContainer("id", "-u").getStdout()).isEqualTo("999\n");
            assertThat(container
                            .execInContainer("pg_isready", "-U", "postgres", "-p", "5433")
                            .getExitCode())
                    .isEqualTo(2);
            String url = "jdbc:postgresql://" + container.getHost() + ":" + container.getFirstMappedPort()
                    + "/postgres?user=postgres";
            try (Connection connection = DriverManager.getConnection(url)) {
                assertThat(Queries.single(connection, "SELECT current_user")).isEqualTo("postgres");
                container
                        .getDockerClient()
                        .stopContainerCmd(container.getContainerId())
                        .exec();
            }
            assertThat(container.getCurrentContainerInfo().getState().getExitCodeLong())
                    .isZero();
            assertThat(container.getLogs()).contains("has stopped");
        }
    }
}
