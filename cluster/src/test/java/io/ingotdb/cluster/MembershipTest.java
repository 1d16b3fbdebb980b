package io.ingotdb.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import io.ingotdb.IngotException;
import io.ingotdb.executor.settings.ServerConfiguration;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How nodes come, go and catch up. */
@Tag("stress")
class MembershipTest {
    private static final String NODES = "SELECT string_agg(name, '') FROM ingot_nodes";

    @TempDir
    Path root;

    @Test
    void aSingleServerGrowsIntoAClusterAndShrinksAgain() throws Exception {
        try (LocalCluster cluster = new LocalCluster(root)) {
            try (Ingot single =
                    Ingot.builder().dataDirectory(cluster.folder("b")).start()) {
                new Sql("127.0.0.1", single.port(), "postgres").run("CREATE TABLE t AS SELECT 1 AS n");
            }
            cluster.start("a", "b");
            cluster.on(cluster.leader()).run("INSERT INTO t VALUES (2)");
            cluster.start("c");
            assertThat(cluster.on("c").run("TABLE t")).containsExactly("1", "2");
            Sql leader = cluster.on(cluster.leader());
            assertThat(leader.run(NODES)).containsExactly("abc");

            Sql.assertFails("42704", () -> leader.run("SELECT ingot_remove_node('d')"));
            Sql.assertFails(
                    "55006", () -> leader.run("SELECT ingot_remove_node(name) FROM ingot_nodes WHERE is_local"));
            for (String follower : cluster.followers()) {
                leader.run("SELECT ingot_remove_node('" + follower + "')");
                cluster.stop(follower);
            }
            assertThat(leader.run("INSERT INTO t VALUES (3)", NODES)).containsExactly(cluster.leader());

            cluster.stop(cluster.leader());
            assertThatThrownBy(Ingot.builder().dataDirectory(cluster.folder("b"))::start)
                    .hasMessageContaining("belongs to a node of a cluster");
            assertThatThrownBy(cluster.builder("a").dataDirectory(cluster.folder("b"))::start)
                    .hasMessageContaining("belongs to node \"b\"");
        }
    }

    @Test
    void theLogIsBoundedAndNodesCatchUpFromASnapshot() throws Exception {
        try (LocalCluster cluster = new LocalCluster(root).start("a", "b", "c")) {
            String leaderName = cluster.leader();
            Sql leader = cluster.on(leaderName);
            String behind = cluster.followers().get(0);
            leader.run("CREATE TABLE t AS SELECT 0 AS n, '' AS filler");
            cluster.stop(behind);
            try (Connection connection = leader.connect()) {
                for (int megabytes = 0; megabytes < 12; megabytes++) {
                    Sql.run(connection, "UPDATE t SET n = n + 1, filler = repeat(md5(n::text), 32768)");
                }
            }
            Sql.eventually(() -> assertThat(bytesIn(cluster.folder(leaderName))).isLessThan(8 << 20));
            assertThat(leader.run("SELECT lag >= 12 FROM ingot_nodes WHERE name = '" + behind + "'"))
                    .containsExactly("t");
            cluster.start(behind);
            assertThat(cluster.on(behind).run("SELECT n FROM t")).containsExactly("12");

            // The founder, of all nodes, must not take its empty folder for a new cluster.
            cluster.stop("a");
            Files.move(cluster.folder("a"), root.resolve("lost"));
            cluster.start("a");
            cluster.on(cluster.leader()).run("UPDATE t SET n = n + 1", "CHECKPOINT");
            cluster.on("a").await("SELECT n, (" + NODES + ") FROM t", "13|abc");
        }
    }

    @Test
    void withoutAMajorityACommitIsNeitherShownNorAnswered() throws Exception {
        try (LocalCluster cluster = new LocalCluster(root)) {
            cluster.settings.put("ingot.election_timeout", "300");
            cluster.start("a", "b");
            AtomicReference<Connection> writer = new AtomicReference<>();
            AtomicReference<String> id = new AtomicReference<>();
            AtomicReference<String> leader = new AtomicReference<>();
            // On a busy machine, elections this quick may come by themselves.
            Sql.eventually(() -> {
                leader.set(cluster.leader());
                cluster.on(leader.get()).run("CREATE TABLE IF NOT EXISTS t (n int)");
                writer.set(cluster.on(leader.get()).connect());
                id.set(Sql.run(writer.get(), "BEGIN", "INSERT INTO t VALUES (1)", "SELECT pg_current_xact_id()")
                        .get(0));
            });
            String other = leader.get().equals("a") ? "b" : "a";
            cluster.stop(other);
            try (Connection connection = writer.get()) {
                assertThatThrownBy(() -> Sql.run(connection, "COMMIT"))
                        .isInstanceOfSatisfying(
                                SQLException.class,
                                error -> assertThat(error.getSQLState()).isIn("57P01", "08006"));
                assertThat(connection.isValid(10)).isFalse();
            }
            cluster.on(leader.get()).await("SELECT pg_is_in_recovery(), count(*) FROM t", "t|0");

            cluster.start(other);
            Sql.eventually(() -> assertThat(cluster.on(cluster.leader())
                            .run("SELECT pg_is_in_recovery(), pg_xact_status('" + id.get() + "'), count(*) FROM t"))
                    .containsAnyOf("f|committed|1", "f|aborted|0"));
        }
    }

    @Test
    void withTlsOnlyNodesThatTheAuthorityVouchesForGetIn() throws Exception {
        Map<String, String> trusted = Certificates.create(root.resolve("trusted"), List.of("127.0.0.1"));
        Map<String, String> stranger =
                new HashMap<>(Certificates.create(root.resolve("stranger"), List.of("127.0.0.1")));
        stranger.put("ingot.cluster_ca_file", trusted.get("ingot.cluster_ca_file"));
        try (LocalCluster cluster = new LocalCluster(root)) {
            cluster.settings.putAll(trusted);
            cluster.start("a", "b");
            assertThat(cluster.on("b").run(NODES)).containsExactly("ab");
            assertThat(askForCluster(cluster.address("a"), trusted)).isNotNull();
            assertThatThrownBy(() -> askForCluster(cluster.address("a"), stranger))
                    .isInstanceOf(IOException.class);
            assertThatThrownBy(() -> askForCluster(cluster.address("a"), Map.of()))
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void badOptionsAreRefusedBeforeAnythingIsWritten() {
        Map<String, String> refusals = Map.of(
                "a=127.0.0.1:7001,b=192.0.2.1:7002", "without TLS",
                "a=0.0.0.0:7001", "without TLS",
                "b=127.0.0.1:7001", "does not list",
                "a=127.0.0.1", "name=host:port",
                "a=127.0.0.1:70000", "name=host:port",
                "a=127.0.0.1:7001,a=127.0.0.1:7002", "repeats",
                "a=127.0.0.1:7001,b=127.0.0.1:7001", "repeats",
                "", "needs --node, --cluster and --data-dir");
        refusals.forEach((cluster, message) -> assertThatThrownBy(node(cluster).dataDirectory(root)::start)
                .isInstanceOf(IngotException.class)
                .hasMessageContaining(message));
        assertThatThrownBy(node("a=127.0.0.1:7001")::start).hasMessageContaining("--data-dir");
        assertThatThrownBy(
                        node("a=127.0.0.1:7001").dataDirectory(root).setting("ingot.cluster_ca_file", "missing")::start)
                .hasMessageContaining("could not read");
        assertThat(root).isEmptyDirectory();
    }

    private static Ingot.Builder node(String cluster) {
        return Ingot.builder().setting("ingot.node", "a").setting("ingot.cluster", cluster);
    }

    private Object askForCluster(String address, Map<String, String> tls) throws IOException {
        Map<String, String> settings = new HashMap<>(tls);
        settings.putAll(Map.of("ingot.node", "a", "ingot.cluster", "a=" + address));
        NodeOptions options = NodeOptions.of(new ServerConfiguration(settings, null).values(), root);
        return new Peers(new RatisSetup(options)).clusterOf(options.self());
    }

    /** A file may go while they are counted. */
    private static long bytesIn(Path path) {
        File[] files = path.toFile().listFiles();
        return files == null
                ? path.toFile().length()
                : Arrays.stream(files).mapToLong(file -> bytesIn(file.toPath())).sum();
    }
}
