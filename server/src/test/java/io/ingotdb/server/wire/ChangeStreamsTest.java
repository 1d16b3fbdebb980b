package io.ingotdb.server.wire;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import io.ingotdb.server.WireClient;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replication connections, and slots over a server's life. What the plugins send is in the scripts under {@code sql/replication}. */
class ChangeStreamsTest {
    private static final String TABLE = "CREATE TABLE t (id int PRIMARY KEY, n int)";
    private static final String CHANGES =
            "SELECT data FROM pg_logical_slot_get_changes('s', NULL, NULL) WHERE data LIKE 'table%'";
    private static final String CREATE = "SELECT pg_create_logical_replication_slot('s', 'test_decoding')";

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private Ingot server;
    private WireClient sql;

    @AfterEach
    void stop() throws Exception {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    @Test
    void aStreamHasWhatItsSnapshotLacksWhileOthersWrite() throws Exception {
        start(Ingot.builder());
        run(sql, TABLE + "; INSERT INTO t VALUES (0, 0)");
        WireClient writer = connect();
        AtomicBoolean writing = new AtomicBoolean(true);
        FutureTask<Void> writes = new FutureTask<>(() -> {
            while (writing.get()) {
                run(writer, "UPDATE t SET n = n + 1");
            }
            return null;
        });
        new Thread(writes).start();
        try {
            for (int round = 0; round < 20; round++) {
                WireClient sender = replicate("postgres");
                String seen;
                if (round % 2 == 0) {
                    String snapshot = run(sender, "CREATE_REPLICATION_SLOT s LOGICAL test_decoding")
                            .get(0)
                            .split("\\|")[2];
                    seen = run(
                                    sql,
                                    "BEGIN ISOLATION LEVEL REPEATABLE READ; SET TRANSACTION SNAPSHOT '" + snapshot
                                            + "'; SELECT n + 1 FROM t; COMMIT")
                            .get(0);
                } else {
                    run(sender, "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
                    run(sender, "CREATE_REPLICATION_SLOT s LOGICAL test_decoding USE_SNAPSHOT");
                    seen = run(sender, "SELECT n + 1 FROM t; COMMIT").get(0);
                }
                beginStream(sender, "0/0");
                assertThat(nextChange(sender).text()).startsWith("BEGIN");
                assertThat(nextChange(sender).text()).endsWith("n[integer]:" + seen);
                assertThat(WireClient.types(sender.send('c').untilReady())).endsWith("cCCZ");
                run(sender, "DROP_REPLICATION_SLOT s");
                sender.close();
                await("SELECT count(*) FROM pg_stat_replication", "0");
            }
        } finally {
            writing.set(false);
            writes.get();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNewSlotWaitsForThoseWhoAreWriting(boolean hasAnother) throws IOException {
        start(Ingot.builder());
        run(sql, TABLE);
        if (hasAnother) {
            run(sql, "SELECT pg_create_logical_replication_slot('another', 'pgoutput')");
        }
        WireClient writer = connect();
        run(writer, "BEGIN; INSERT INTO t VALUES (1)");
        WireClient creator = connect();
        creator.send('Q', CREATE).flush();
        await("SELECT confirmed_flush_lsn IS NULL FROM pg_replication_slots WHERE slot_name = 's'", "t");
        WireClient later = connect();
        run(later, "BEGIN; INSERT INTO t VALUES (3)");
        run(writer, "INSERT INTO t VALUES (2); COMMIT");
        assertThat(WireClient.types(creator.untilReady())).isEqualTo("TDCZ");
        run(later, "COMMIT");
        assertThat(run(sql, CHANGES)).containsExactly("table public.t: INSERT: id[integer]:3 n[integer]:null");
    }

    @Test
    void statusUpdatesMoveTheSlotAndAStreamResumesThere() throws IOException {
        start(Ingot.builder());
        run(sql, TABLE);
        run(sql, CREATE);
        WireClient sender = replicate("postgres");
        beginStream(sender, "0/0");
        long[] ends = new long[3];
        for (int id = 0; id < ends.length; id++) {
            run(sql, "INSERT INTO t VALUES (" + id + ")");
            nextChange(sender);
            nextChange(sender);
            ends[id] = nextChange(sender).position();
        }
        assertThat(failure(sql, "SELECT pg_drop_replication_slot('s')")).isEqualTo("55006");
        sender.send('d', statusUpdate(ends[0])).flush();
        await("SELECT confirmed_flush_lsn - '0/0', active FROM pg_replication_slots", ends[0] + "|t");
        await(
                "SELECT state, sent_lsn - '0/0', flush_lsn - '0/0' FROM pg_stat_replication",
                "streaming|" + ends[2] + "|" + ends[0]);
        sender.send('c').untilReady();

        for (long from : new long[] {0, ends[1]}) {
            beginStream(sender, "0/" + Long.toHexString(from));
            nextChange(sender);
            assertThat(nextChange(sender).text()).contains("id[integer]:" + (from == 0 ? 1 : 2));
            sender.send('c').untilReady();
        }
    }

    @Test
    void aSilentClientIsAskedAndThenLetGo() throws IOException {
        start(Ingot.builder());
        run(sql, CREATE);
        WireClient sender = replicate("postgres");
        run(sender, "SET wal_sender_timeout = 100");
        beginStream(sender, "0/0");
        WireClient.Message message = sender.receive();
        boolean asked = false;
        for (; message.type() == 'd'; message = sender.receive()) {
            asked = message.body().get(0) == 'k' && message.body().get(17) == 1;
        }
        assertThat(asked).isTrue();
        assertThat(message.fields()).containsEntry('S', "FATAL");
        await("SELECT active FROM pg_replication_slots", "f");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void slotsAndWhatTheyHaveYetToReadSurviveARestart(boolean checkpoint, @TempDir Path folder) throws Exception {
        start(Ingot.builder().dataDirectory(folder));
        run(sql, TABLE + "; CREATE TYPE mood AS ENUM ('sad'); ALTER TABLE t REPLICA IDENTITY FULL");
        run(sql, CREATE);
        run(sql, "INSERT INTO t VALUES (1, 1)");
        assertThat(run(sql, CHANGES)).hasSize(1);
        run(sql, "UPDATE t SET n = 2; UPDATE t SET n = 3; ALTER TABLE t ADD m mood DEFAULT 'sad'; DELETE FROM t");
        run(sql, "ALTER TABLE t DROP m; DROP TYPE mood; TRUNCATE t; SELECT pg_logical_emit_message(true, 'p', 'm')");
        run(sql, "SELECT pg_create_logical_replication_slot('brief', 'pgoutput', true)");
        run(sql, "BEGIN; INSERT INTO t VALUES (4, 4); PREPARE TRANSACTION 'p'");
        String peek = "SELECT * FROM pg_logical_slot_peek_changes('s', NULL, NULL, 'include-timestamp', 'on')";
        List<String> before = run(sql, peek);
        assertThat(before).hasSize(9);
        if (checkpoint) {
            run(sql, "CHECKPOINT");
        }
        String identity = run(replicate("postgres"), "IDENTIFY_SYSTEM").get(0).split("\\|")[0];
        server.close();

        start(Ingot.builder().dataDirectory(folder));
        assertThat(run(replicate("postgres"), "IDENTIFY_SYSTEM").get(0)).startsWith(identity + "|1|");
        assertThat(run(sql, "SELECT slot_name FROM pg_replication_slots")).containsExactly("s");
        assertThat(run(sql, peek)).isEqualTo(before);
        run(sql, "COMMIT PREPARED 'p'");
        assertThat(run(sql, CHANGES)).hasSize(5).endsWith("table public.t: INSERT: id[integer]:4 n[integer]:4");
    }

    @Test
    void aSlotThatNobodyReadsIsLostAtTheLimit(@TempDir Path folder) throws IOException {
        start(Ingot.builder().dataDirectory(folder).setting("max_slot_wal_keep_size", "1MB"));
        run(sql, "CREATE TABLE t (content text)");
        run(sql, CREATE);
        run(sql, "SELECT pg_create_logical_replication_slot('unread', 'test_decoding')");
        String states = "SELECT slot_name, wal_status, invalidation_reason FROM pg_replication_slots ORDER BY 1";
        for (int round = 0; round < 5; round++) {
            assertThat(run(sql, states)).doesNotContain("unread|lost|wal_removed");
            run(sql, "INSERT INTO t VALUES (repeat('x', 300000))");
            assertThat(run(sql, CHANGES)).hasSize(1);
        }
        server.close();

        start(Ingot.builder().dataDirectory(folder));
        assertThat(run(sql, states)).containsExactly("s|reserved|null", "unread|lost|wal_removed");
        assertThat(failure(sql, "SELECT pg_logical_slot_get_changes('unread', NULL, NULL)"))
                .isEqualTo("55000");
        run(sql, "SELECT pg_drop_replication_slot('unread')");
    }

    @Test
    void aReaderThatStopsHoldsUpNoCommitAndLearnsThatItsSlotIsLost() throws IOException {
        start(Ingot.builder().setting("max_slot_wal_keep_size", "20MB"));
        run(sql, "CREATE TABLE t (content text)");
        run(sql, CREATE);
        WireClient sender = replicate("postgres");
        beginStream(sender, "0/0");
        for (int round = 0; round < 30; round++) {
            run(sql, "INSERT INTO t VALUES (repeat('x', 1000000))");
        }
        await("SELECT wal_status, active FROM pg_replication_slots", "lost|f");
        assertThat(codeOf(sender.untilReady())).isEqualTo("55000");
    }

    @Test
    void aSlotBelongsToOneDatabaseAndGoesWithIt() throws IOException {
        start(Ingot.builder());
        run(sql, "CREATE DATABASE other");
        try (WireClient other = WireClient.connect(server.host(), server.port(), "other")) {
            run(other, CREATE);
            run(sql, TABLE + "; INSERT INTO t VALUES (1)");
            assertThat(run(other, CHANGES)).isEmpty();
        }
        assertThat(failure(sql, CHANGES)).isEqualTo("55000");
        run(sql, "DROP DATABASE other");
        assertThat(run(sql, "TABLE pg_replication_slots")).isEmpty();
    }

    @Test
    void aTemporarySlotAndAnExportedSnapshotGoWithTheirConnection() throws IOException {
        start(Ingot.builder());
        WireClient sender = replicate("postgres");
        String snapshot = run(sender, "CREATE_REPLICATION_SLOT s TEMPORARY LOGICAL pgoutput")
                .get(0)
                .split("\\|")[2];
        sender.close();
        await("SELECT count(*) FROM pg_replication_slots", "0");
        assertThat(failure(sql, "BEGIN ISOLATION LEVEL REPEATABLE READ; SET TRANSACTION SNAPSHOT '" + snapshot + "'"))
                .isEqualTo("42704");
    }

    @Test
    void mistakesHaveTheirOwnErrors() throws IOException {
        start(Ingot.builder().setting("max_replication_slots", "1"));
        WireClient sender = replicate("postgres");
        assertThat(run(sender, "READ_REPLICATION_SLOT s")).containsExactly("null|null|null");
        assertThat(run(sender, "SHOW wal_level")).containsExactly("logical");
        run(sender, "CREATE_REPLICATION_SLOT \"s\" LOGICAL pgoutput (SNAPSHOT 'nothing', FAILOVER);");
        run(sender, "ALTER_REPLICATION_SLOT s (FAILOVER false)");
        assertThat(run(sql, "SELECT failover FROM pg_replication_slots")).containsExactly("f");
        Map<String, String> errors = Map.ofEntries(
                entry("identify_system", "42601"),
                entry("IDENTIFY_SYSTEM now", "42601"),
                entry("READ_REPLICATION_SLOT s", "0A000"),
                entry("CREATE_REPLICATION_SLOT s LOGICAL pgoutput", "42710"),
                entry("CREATE_REPLICATION_SLOT more LOGICAL pgoutput", "53400"),
                entry("CREATE_REPLICATION_SLOT more LOGICAL wal2json", "42501"),
                entry("CREATE_REPLICATION_SLOT more LOGICAL pgoutput (SNAPSHOT 'some')", "22023"),
                entry("CREATE_REPLICATION_SLOT more LOGICAL pgoutput USE_SNAPSHOT", "25P01"),
                entry("CREATE_REPLICATION_SLOT more LOGICAL pgoutput TWO_PHASE", "0A000"),
                entry("CREATE_REPLICATION_SLOT more PHYSICAL", "0A000"),
                entry("DROP_REPLICATION_SLOT more WAIT", "42704"),
                entry("START_REPLICATION 0/0", "0A000"),
                entry("START_REPLICATION SLOT s LOGICAL 0", "42601"),
                entry("START_REPLICATION SLOT s LOGICAL 0/0 (proto_version '1')", "22023"),
                entry("BASE_BACKUP", "0A000"));
        for (Map.Entry<String, String> error : errors.entrySet()) {
            assertThat(failure(sender, error.getKey())).as(error.getKey()).isEqualTo(error.getValue());
        }
        assertThat(codeOf(sender.send('P', "", "SELECT 1", (short) 0).send('S').untilReady()))
                .isEqualTo("08P01");
        assertThat(failure(sql, "IDENTIFY_SYSTEM")).isEqualTo("42601");
    }

    @Test
    void aConnectionNeedsThePrivilegeAndAPlace() throws IOException {
        start(Ingot.builder().setting("max_wal_senders", "1").setting("wal_level", "replica"));
        run(sql, "CREATE ROLE clerk LOGIN; CREATE ROLE reader LOGIN REPLICATION");
        assertThat(refusal("clerk", "database")).isEqualTo("42501");
        assertThat(refusal("reader", "true")).isEqualTo("0A000");
        assertThat(refusal("reader", "maybe")).isEqualTo("22023");
        assertThat(failure(replicate("reader"), "CREATE_REPLICATION_SLOT s LOGICAL pgoutput"))
                .isEqualTo("55000");
        assertThat(refusal("reader", "database")).isEqualTo("53300");
    }

    private record Change(long position, String text) {}

    private void start(Ingot.Builder builder) throws IOException {
        server = builder.setting("fsync", "off").start();
        opened.push(server);
        sql = connect();
    }

    private WireClient connect() throws IOException {
        WireClient client = WireClient.connect(server.host(), server.port(), "postgres");
        opened.push(client);
        return client;
    }

    private WireClient logIn(String user, String replication) throws IOException {
        WireClient client = new WireClient(server.host(), server.port());
        opened.push(client);
        client.send('\0', 3 << 16, "user", user, "database", "postgres", "replication", replication, "")
                .flush();
        return client;
    }

    private WireClient replicate(String user) throws IOException {
        WireClient client = logIn(user, "database");
        assertThat(WireClient.types(client.untilReady())).endsWith("Z");
        return client;
    }

    private String refusal(String user, String replication) throws IOException {
        return codeOf(logIn(user, replication).untilReady());
    }

    private void await(String query, String answer) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!run(sql, query).equals(List.of(answer)) && System.nanoTime() < deadline) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
        assertThat(run(sql, query)).containsExactly(answer);
    }

    private static void beginStream(WireClient sender, String position) throws IOException {
        sender.send('Q', "START_REPLICATION SLOT s LOGICAL " + position).flush();
        assertThat(sender.receive().type()).isEqualTo('W');
    }

    /** Passes over keepalives. */
    private static Change nextChange(WireClient sender) throws IOException {
        while (true) {
            WireClient.Message message = sender.receive();
            assertThat(message.type()).isEqualTo('d');
            ByteBuffer body = message.body();
            if (body.get(0) == 'w') {
                return new Change(
                        body.getLong(1),
                        StandardCharsets.UTF_8.decode(body.position(25)).toString());
            }
        }
    }

    private static byte[] statusUpdate(long flushed) {
        return ByteBuffer.allocate(34)
                .put((byte) 'r')
                .putLong(flushed)
                .putLong(flushed)
                .array();
    }

    private static List<String> run(WireClient client, String query) throws IOException {
        List<WireClient.Message> replies = client.query(query);
        assertThat(codeOf(replies)).as(query).isEmpty();
        return replies.stream()
                .filter(message -> message.type() == 'D')
                .map(message -> String.join("|", message.values()))
                .toList();
    }

    private static String failure(WireClient client, String query) throws IOException {
        return codeOf(client.query(query));
    }

    private static String codeOf(List<WireClient.Message> replies) {
        return replies.stream()
                .filter(message -> message.type() == 'E')
                .map(message -> message.fields().get('C'))
                .collect(Collectors.joining());
    }
}
