package io.ingotdb.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.testcontainers.containers.JdbcDatabaseContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.utility.DockerImageName;

/**
 * Ingot's Docker image for Testcontainers 1.21 and 2, with its data in memory only. The database, the user and the
 * password are all {@code test} unless they are set, as in {@code PostgreSQLContainer}.
 */
public final class IngotContainer extends JdbcDatabaseContainer<IngotContainer> {
    private static final int PORT = 5432;

    private String database = "test";
    private String user = "test";
    private String password = "test";

    /** Takes the name of an image that was built from {@code docker/Dockerfile}. */
    public IngotContainer(String image) {
        this(DockerImageName.parse(image));
    }

    /** Takes the name of an image that was built from {@code docker/Dockerfile}. */
    public IngotContainer(DockerImageName image) {
        super(image);
        addExposedPort(PORT);
        addEnv("PGDATA", "");
        addEnv("INGOT_CAST_PROFILE", Defaults.CAST_PROFILE);
        setWaitStrategy(Wait.forLogMessage(".*database system is ready to accept connections.*\\s", 1));
    }

    /** Sets whose rules convert values. The default is {@code postgres}. */
    public IngotContainer withCastProfile(String name) {
        return withEnv("INGOT_CAST_PROFILE", name);
    }

    @Override
    public IngotContainer withDatabaseName(String name) {
        database = name;
        return this;
    }

    @Override
    public IngotContainer withUsername(String name) {
        user = name;
        return this;
    }

    @Override
    public IngotContainer withPassword(String secret) {
        password = secret;
        return this;
    }

    @Override
    public String getDatabaseName() {
        return database;
    }

    @Override
    public String getUsername() {
        return user;
    }

    @Override
    public String getPassword() {
        return password;
    }

    @Override
    public String getDriverClassName() {
        return "org.postgresql.Driver";
    }

    @Override
    public String getJdbcUrl() {
        return "jdbc:postgresql://" + getHost() + ":" + getMappedPort(PORT) + "/" + URLEncoder.encode(database, UTF_8)
                + constructUrlParameters("?", "&");
    }

    @Override
    protected String getTestQueryString() {
        return "SELECT 1";
    }

    @Override
    protected void configure() {
        addEnv("POSTGRES_DB", database);
        addEnv("POSTGRES_USER", user);
        addEnv("POSTGRES_PASSWORD", password);
    }

    @Override
    protected void waitUntilContainerStarted() {
        getWaitStrategy().waitUntilReady(this);
    }
}
