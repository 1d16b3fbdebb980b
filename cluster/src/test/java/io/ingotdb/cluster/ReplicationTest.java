package io.ingotdb.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.PGConnection;

/** What one cluster of three replicates, and how its followers answer. The refusals are those of a standby of PostgreSQL 18. */
@Tag("stress")
class ReplicationTest {
    private static LocalCluster cluster;
    private Sql leader;
    private Sql follower;

    @BeforeAll
    static void start(@TempDir Path root) throws Exception {
        cluster = new LocalCluster(root);
        cluster.settings.put("max_standby_streaming_delay", "300");
        cluster.start("a", "b", "c");
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @BeforeEach
    void findRoles() throws Exception {
        leader = cluster.on(cluster.leader());
        follower = cluster.on(cluster.followers().get(0));
    }

    @Test
    void definitionsRolesAndLargeObjectsReplicate() throws Exception {
        leader.run(
                "CREATE ROLE reader",
                "CREATE TYPE mood AS ENUM ('sad', 'glad')",
                "CREATE TABLE note (id int PRIMARY KEY, mood mood, tags text[], body oid)",
                "CREATE INDEX ON note USING gin (tags)",
                "GRANT SELECT ON note TO reader",
                "INSERT INTO note VALUES (1, 'glad', '{x,y}', lo_from_bytea(0, 'large'))",
                "ALTER TABLE note ALTER id TYPE text, ADD extra int DEFAULT 7");
        follower.await(
                "SELECT id, mood, extra, encode(lo_get(body), 'escape'), has_table_privilege('reader', 'note', 'SELECT')"
                        + " FROM note WHERE tags @> '{y}'",
                "1|glad|7|large|t");
    }

    @Test
    void forksRestoresAndDropsReplicate() throws Exception {
        leader.run("CREATE DATABASE original");
        try (Connection uncommitted = leader.in("original").connect()) {
            Sql.run(
                    uncommitted,
                    "CREATE TABLE t (id serial)",
                    "INSERT INTO t DEFAULT VALUES",
                    "BEGIN",
                    "SELECT nextval('t_id_seq')");
            leader.run("CREATE DATABASE fork TEMPLATE original");
            follower.in("fork").await("SELECT id, last_value FROM t, t_id_seq", "1|2");
        }
        leader.in("fork").run("SELECT ingot_snapshot('before')", "INSERT INTO t DEFAULT VALUES");
        follower.in("fork").await("TABLE t", "1", "3");
        leader.in("fork").run("SELECT ingot_restore('before')");
        follower.in("fork").await("TABLE t", "1");
        try (Connection reader = follower.in("fork").connect()) {
            leader.run("DROP DATABASE fork WITH (FORCE)");
            Sql.eventually(() -> assertThat(reader.isValid(10)).isFalse());
        }
        Sql.assertFails("3D000", () -> follower.in("fork").connect());
    }

    @Test
    void aSequenceThatMovesWithoutACommitReplicates() throws Exception {
        leader.run(
                "CREATE SEQUENCE skipping",
                "BEGIN",
                "SELECT nextval('skipping') FROM generate_series(1, 5)",
                "ROLLBACK");
        follower.await("SELECT last_value FROM skipping", "5");
    }

    @Test
    void aCommitLargerThanAnEntryAndAValueDeeperThanAStackReplicate() throws Exception {
        leader.run(
                "CREATE VIEW deep AS SELECT 1" + " + 1".repeat(2_000) + " AS total",
                "CREATE TABLE wide AS SELECT n, repeat(md5(n::text), 100) AS text FROM generate_series(1, 1000) n");
        follower.await("SELECT count(DISTINCT text), sum(length(text)) FROM wide", "1000|3200000");
        follower.await("TABLE deep", "2001");
    }

    @Test
    void aFollowerSaysThatItIsAStandby() throws Exception {
        String query =
                "SELECT pg_is_in_recovery(), current_setting('in_hot_standby'), current_setting('transaction_read_only')";
        assertThat(leader.run(query)).containsExactly("f|off|off");
        assertThat(follower.run("DISCARD ALL", "SET default_transaction_read_only = off", query))
                .containsExactly("t|on|on");
        try (Connection connection = follower.connect()) {
            assertThat(connection.unwrap(PGConnection.class).getParameterStatus("in_hot_standby"))
                    .isEqualTo("on");
        }
        assertThat(follower.run("SELECT pg_is_wal_replay_paused(), pg_get_wal_replay_pause_state()"))
                .containsExactly("f|not paused");
    }

    @Test
    void aFollowerRefusesWrites() throws Exception {
        leader.run("CREATE TABLE kept (id serial)");
        follower.await("SELECT count(*) FROM kept", "0");
        for (String write : List.of(
                "INSERT INTO kept VALUES (1)",
                "SELECT * FROM kept FOR UPDATE",
                "SELECT nextval('kept_id_seq')",
                "CREATE TEMP TABLE own ()",
                "CREATE DATABASE own",
                "CREATE ROLE own",
                "SELECT lo_create(0)",
                "SELECT txid_current()",
                "LISTEN channel",
                "SELECT pg_notify('channel', '')",
                "VACUUM kept",
                "ANALYZE kept",
                "BEGIN; LOCK kept IN SHARE UPDATE EXCLUSIVE MODE",
                "BEGIN; PREPARE TRANSACTION 'own'",
                "COMMIT PREPARED 'own'",
                "SELECT pg_create_logical_replication_slot('own', 'test_decoding')",
                "SELECT ingot_remove_node('a')")) {
            Sql.assertFails("25006", () -> follower.run(write));
        }
        for (String unsupported : List.of(
                "BEGIN READ WRITE",
                "SET transaction_read_only = off",
                "BEGIN ISOLATION LEVEL SERIALIZABLE",
                "SELECT pg_current_snapshot()",
                "SELECT pg_xact_status('99999999')")) {
            Sql.assertFails("0A000", () -> follower.run(unsupported));
        }
        Sql.assertFails("55000", () -> follower.run("SELECT pg_current_wal_lsn()"));
        Sql.assertFails("0A000", () -> follower.run("SET default_transaction_isolation = serializable", "SELECT 1"));
    }

    @Test
    void aReaderKeepsItsSnapshotUntilItHoldsUpADefinitionForTooLong() throws Exception {
        leader.run("CREATE TABLE contested AS SELECT 1 AS n");
        follower.await("TABLE contested", "1");
        try (Connection reader = follower.connect()) {
            Sql.run(reader, "BEGIN ISOLATION LEVEL REPEATABLE READ", "TABLE contested");
            leader.run("UPDATE contested SET n = 2");
            follower.await("TABLE contested", "2");
            assertThat(Sql.run(reader, "TABLE contested")).containsExactly("1");
            leader.run("ALTER TABLE contested ALTER n TYPE text USING 'two'");
            follower.await("TABLE contested", "two");
            assertThat(reader.isValid(10)).isFalse();
        }
    }

    @Test
    void theViewShowsRolesAndLag() throws Exception {
        String query = "SELECT role, is_local, lag, last_contact IS NULL FROM ingot_nodes ORDER BY 1, 2";
        leader.await(query, "follower|f|0|f", "follower|f|0|f", "leader|t|0|t");
        follower.await(
                "SELECT name, address FROM ingot_nodes WHERE role = 'leader' AND last_contact IS NOT NULL",
                cluster.leader() + "|" + cluster.address(cluster.leader()));
    }

    @Test
    void aNewLeaderTakesOverPreparedTransactionsSequencesSlotsAndIds() throws Exception {
        String old = cluster.leader();
        leader.run(
                "CREATE TABLE account (id serial PRIMARY KEY)",
                "SELECT pg_create_logical_replication_slot('outbox', 'test_decoding')",
                "BEGIN",
                "INSERT INTO account DEFAULT VALUES",
                "PREPARE TRANSACTION 'transfer'");
        long id = Long.parseLong(leader.run("SELECT txid_current()").get(0));
        Sql next;
        try (Connection abandoned = leader.connect()) {
            Sql.run(abandoned, "CREATE TEMP TABLE scratch ()", "BEGIN", "INSERT INTO account VALUES (100)");
            cluster.stop(old);
            next = cluster.on(cluster.leader());
        }
        assertThat(next.run("SELECT gid FROM pg_prepared_xacts")).containsExactly("transfer");
        assertThat(next.run("SELECT count(*) FROM pg_class WHERE relname = 'scratch'"))
                .containsExactly("0");
        assertThat(Long.parseLong(next.run("SELECT txid_current()").get(0))).isGreaterThan(id);
        Sql.assertFails("55P03", () -> next.run("SET lock_timeout = 10", "INSERT INTO account VALUES (1)"));
        next.run("INSERT INTO account DEFAULT VALUES", "COMMIT PREPARED 'transfer'");
        assertThat(next.run(
                        "SELECT data FROM pg_logical_slot_get_changes('outbox', NULL, NULL) WHERE data LIKE 'table%'"))
                .containsExactly(
                        "table public.account: INSERT: id[integer]:2", "table public.account: INSERT: id[integer]:1");
        next.run("SELECT pg_drop_replication_slot('outbox')");
        cluster.start(old);
        assertThat(cluster.on(old).run("TABLE account ORDER BY 1")).containsExactly("1", "2");
    }
}
