package io.ingotdb.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import io.ingotdb.IngotException;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each folder in {@code src/test/resources/stored} has a data directory that a release made from {@code setup.sql}, and
 * the answers that it must give for ever. To add one, write the two scripts and run this with {@code -Dingot.stored.record=true}.
 */
class DataDirectoryTest {
    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/stored"))) {
            return folders.sorted().toList();
        }
    }

    /** The folder "unreleased" has no data until it is given its release's number. */
    static List<Path> earlierReleases() throws IOException {
        return releases().stream()
                .filter(release -> !release.endsWith("unreleased"))
                .toList();
    }

    @Test
    void anUpdateGivesAnExtensionWhatAnEarlierReleaseLacked() throws Exception {
        copy(Path.of("src/test/resources/stored/0.1.0/data"), folder);
        String query = "SELECT pgp_sym_decrypt(pgp_sym_encrypt('a', 'key'), 'key') || citext_larger('b', 'C')";
        try (Ingot server = start()) {
            assertThatThrownBy(() -> execute(server, query)).hasMessageContaining("does not exist");
            execute(
                    server,
                    "ALTER EXTENSION pgcrypto UPDATE; ALTER EXTENSION citext UPDATE; ALTER EXTENSION unaccent UPDATE");
        }
        try (Ingot server = start()) {
            assertThat(ask(server.jdbcUrl(), query)).isEqualTo("aC");
        }
    }

    @ParameterizedTest
    @MethodSource("earlierReleases")
    void opensWhatAnEarlierReleaseStored(Path release) throws Exception {
        Path kept = release.resolve("data");
        boolean records = Boolean.getBoolean("ingot.stored.record") && !Files.exists(kept);
        if (records) {
            // The set-up ends in a checkpoint, and this in the log.
            try (Ingot server = Ingot.builder()
                    .dataDirectory(kept)
                    .init(release.resolve("setup.sql"))
                    .start()) {
                execute(
                        server,
                        "CREATE ROLE logged; CREATE TABLE logged (n serial PRIMARY KEY); INSERT INTO logged DEFAULT VALUES");
            }
        }
        copy(kept, folder);
        if (records) {
            Files.writeString(release.resolve("checks.sql"), answers(release));
        } else { // The first start may migrate it, and the second then reads what the first wrote.
            start().close();
            check(release);
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyKindOfObjectSurvivesInTheLog(Path release) throws Exception {
        try (Ingot server = start();
                SqlScript runner = new SqlScript(server.host(), server.port(), "postgres")) {
            String setup = Files.readString(release.resolve("setup.sql"));
            assertThat(runner.run(setup)).doesNotContain("--> ERROR");
        }
        check(release);
    }

    /** A type's values are of a class that the stored form must know, and only storing one shows that it does. */
    @Test
    void everyImplementationOfATypeIsInSomeFixture() throws Exception {
        Set<String> stored = new HashSet<>();
        for (Path release : releases()) {
            try (Ingot server =
                    Ingot.builder().init(release.resolve("setup.sql")).start()) {
                stored.addAll(List.of(ask(
                                server.jdbcUrl(),
                                "SELECT string_agg(typname, ' ') FROM pg_attribute JOIN pg_type t ON t.oid = atttypid WHERE attrelid >= 16384")
                        .split(" ")));
            }
        }
        List<SqlType> types = Stream.concat(Types.all().stream(), Types.extensions().stream())
                .filter(type -> type.category() != TypeCategory.PSEUDO)
                .toList();
        Set<Class<?>> covered = types.stream()
                .filter(type -> stored.contains(type.name()))
                .map(SqlType::getClass)
                .collect(Collectors.toSet());
        assertThat(types).filteredOn(type -> !covered.contains(type.getClass())).isEmpty();
        Bundles.all().forEach(bundle -> assertThat(stored).containsAll(bundle.typeNames()));
    }

    @Test
    void scriptsRunOnceAndAFailedFirstStartLeavesNothing(@TempDir Path scripts) throws Exception {
        Path script = Files.writeString(scripts.resolve("a.sql"), "CREATE TABLE t AS SELECT 1 AS n; SELECT 1 / 0");
        Ingot.Builder builder = Ingot.builder().dataDirectory(folder).init(script);
        assertThatThrownBy(builder::start).hasMessageContaining("division by zero");
        Files.writeString(script, "CREATE TABLE t AS SELECT 2 AS n");
        builder.start().close();
        try (Ingot server = builder.start()) {
            assertThat(ask(server.jdbcUrl(), "TABLE t")).isEqualTo("2");
        }
    }

    @Test
    void passwordsSurviveAsVerifiersAndTemporaryTablesDoNot() throws Exception {
        Ingot first =
                Ingot.builder().dataDirectory(folder).password("first secret").start();
        long transaction;
        try (Connection connection = DriverManager.getConnection(first.jdbcUrl())) {
            connection
                    .createStatement()
                    .execute("ALTER ROLE postgres PASSWORD 'second secret'; CREATE TEMP TABLE scratch (a int)");
            transaction = Long.parseLong(JdbcTest.single(connection, "SELECT pg_current_xact_id()"));
            first.close();
        }
        assertThat(contents(folder).values()).noneMatch(bytes -> new String(bytes.array(), UTF_8).contains(" secret"));
        try (Ingot server =
                Ingot.builder().dataDirectory(folder).password("first secret").start()) {
            assertThatThrownBy(() -> ask(server.jdbcUrl(), "SELECT 1"))
                    .hasFieldOrPropertyWithValue("SQLState", "28P01");
            String url = server.jdbcUrl().replace("first", "second");
            assertThat(ask(url, "SELECT count(*) FROM pg_class WHERE relname = 'scratch'"))
                    .isEqualTo("0");
            assertThat(Long.parseLong(ask(url, "SELECT pg_current_xact_id()"))).isGreaterThan(transaction);
        }
    }

    @Test
    void aCopyOutlivesItsTemplate() throws Exception {
        try (Ingot server = start()) {
            execute(server, "CREATE DATABASE original");
            String original = server.database("original").jdbcUrl();
            ask(original, "CREATE TABLE t AS SELECT 1 AS n");
            execute(server, "CREATE DATABASE copy TEMPLATE original");
            ask(original, "UPDATE t SET n = 10");
            ask(server.database("copy").jdbcUrl(), "UPDATE t SET n = n + 1");
            execute(server, "DROP DATABASE original WITH (FORCE)");
        }
        try (Ingot server = start()) {
            assertThat(ask(server.database("copy").jdbcUrl(), "TABLE t")).isEqualTo("2");
            assertThatThrownBy(() -> server.database("original")).isInstanceOf(IngotException.class);
        }
    }

    /** Cuts the log back to where a crash during or after the commit would have left it. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCommitOfARoleAndATableIsWholeOrAbsent(boolean torn) throws Exception {
        Path log = folder.resolve("log/log-1");
        byte[] written;
        try (Ingot server = start()) {
            execute(server, "CREATE ROLE ann; CREATE TABLE t (); ALTER TABLE t OWNER TO ann");
            written = Files.readAllBytes(log);
        }
        int end = written.length;
        while (written[end - 1] == 0) {
            end--;
        }
        Files.write(log, torn ? Arrays.copyOf(written, end - 1) : written);
        try (Ingot server = start()) {
            assertThat(ask(
                            server.jdbcUrl(),
                            "SELECT count(*) + num_nonnulls(to_regclass('t')) FROM pg_roles WHERE rolname = 'ann'"))
                    .isEqualTo(torn ? "0" : "2");
        }
    }

    /** Puts together what a crash before and after each of the two renames of the migration would leave. */
    @ParameterizedTest
    @ValueSource(strings = {"barred", "writing", "written", "deleting"})
    void aCrashDuringTheMigrationLosesNothing(String step, @TempDir Path migrated) throws Exception {
        Path release = Path.of("src/test/resources/stored/0.1.0");
        copy(release.resolve("data"), migrated);
        Ingot.builder().dataDirectory(migrated).start().close();
        assertThat(migrated.toFile().list()).containsOnly("0", "log", "jvm.lock", "process.lock");

        copy(release.resolve("data"), folder);
        copy(migrated.resolve("0"), folder.resolve("0"));
        if (step.equals("writing")) {
            byte[] checkpoint = Files.readAllBytes(migrated.resolve("log/checkpoint-1"));
            Path draft = Files.createDirectory(folder.resolve("log.unfinished"));
            Files.write(draft.resolve("checkpoint-1.unfinished"), Arrays.copyOf(checkpoint, checkpoint.length / 2));
        } else if (!step.equals("barred")) {
            copy(migrated.resolve("log"), folder.resolve("log"));
        }
        if (step.equals("deleting")) {
            Files.delete(folder.resolve("0/checkpoint-1"));
            Files.delete(folder.resolve("5/log-1"));
        }
        check(release);
        assertThat(folder.toFile().list()).containsOnly("0", "log", "jvm.lock", "process.lock");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPreparedTransactionKeepsItsChangesAndLocksOverARestart(boolean checkpoint) throws Exception {
        String id;
        try (Ingot server = start()) {
            execute(
                    server,
                    "CREATE TABLE t (k serial PRIMARY KEY, v text); INSERT INTO t (v) VALUES ('old'), ('locked')");
            execute(server, """
                BEGIN; UPDATE t SET v = 'new' WHERE k = 1; SELECT FROM t WHERE k = 2 FOR SHARE; INSERT INTO t (v) VALUES ('added');
                CREATE TABLE made (n int PRIMARY KEY); CREATE ROLE ann; SELECT pg_advisory_xact_lock(7); PREPARE TRANSACTION 'kept'
                """);
            execute(server, "BEGIN; INSERT INTO t VALUES (9, 'lost'); PREPARE TRANSACTION 'undone'");
            id = ask(server.jdbcUrl(), "SELECT transaction FROM pg_prepared_xacts WHERE gid = 'kept'");
            execute(server, checkpoint ? "CHECKPOINT" : "SELECT 1");
        }
        try (Ingot server = start()) {
            for (String blocked : List.of(
                    "UPDATE t SET v = '' WHERE k = 1",
                    "DELETE FROM t WHERE k = 2",
                    "INSERT INTO t VALUES (3)",
                    "CREATE TABLE made ()",
                    "TRUNCATE t",
                    "SELECT pg_advisory_lock(7)")) {
                assertThatThrownBy(() -> execute(server, "SET lock_timeout = 5; " + blocked))
                        .as(blocked)
                        .hasFieldOrPropertyWithValue("SQLState", "55P03");
            }
            assertThat(ask(server.jdbcUrl(), "SELECT pg_xact_status('" + id + "')"))
                    .isEqualTo("in progress");
            execute(server, "INSERT INTO t (v) VALUES ('later')");
            execute(server, "COMMIT PREPARED 'kept'");
            execute(server, "ROLLBACK PREPARED 'undone'");
        }
        try (Ingot server = start()) {
            assertThat(ask(server.jdbcUrl(), "SELECT string_agg(k || v, ' ' ORDER BY k) FROM t"))
                    .isEqualTo("1new 2locked 3added 4later");
            assertThat(ask(server.jdbcUrl(), "SELECT xmin FROM t WHERE k = 1")).isEqualTo(id);
            assertThat(ask(
                            server.jdbcUrl(),
                            "SELECT concat_ws(' ', 'made'::regclass, 'ann'::regrole, pg_xact_status('" + id
                                    + "'), count(*)) FROM pg_prepared_xacts"))
                    .isEqualTo("made ann committed 0");
        }
    }

    @Test
    void aRefusalChangesNoFile() throws Exception {
        try (Ingot server = start()) {
            execute(server, "CREATE TABLE t AS SELECT 1");
            assertRefused("in use by another server");
        }
        Path log = folder.resolve("log/log-1");
        byte[] sound = Files.readAllBytes(log);
        for (Map.Entry<Integer, String> flip :
                Map.of(40, "is damaged", 6, "newer version").entrySet()) {
            byte[] bytes = sound.clone();
            bytes[flip.getKey()] ^= 1;
            Files.write(log, bytes);
            assertRefused(flip.getValue());
        }
        Files.delete(log);
        assertRefused("The file log-1 is missing");
    }

    private void assertRefused(String message) throws IOException {
        Map<Path, ByteBuffer> before = contents(folder);
        assertThatThrownBy(this::start).isInstanceOf(IngotException.class).hasMessageContaining(message);
        assertThat(contents(folder)).isEqualTo(before);
    }

    private void check(Path release) throws IOException {
        assertThat(answers(release)).isEqualToNormalizingNewlines(Files.readString(release.resolve("checks.sql")));
    }

    private String answers(Path release) throws IOException {
        try (Ingot server = start();
                SqlScript runner = new SqlScript(server.host(), server.port(), "postgres")) {
            return runner.run(Files.readString(release.resolve("checks.sql")));
        }
    }

    private Ingot start() {
        return Ingot.builder().dataDirectory(folder).start();
    }

    private static void execute(Ingot server, String sql) throws SQLException {
        ask(server.jdbcUrl(), sql);
    }

    /** The first value of the result, if there is a result. */
    private static String ask(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            return statement.execute(sql) && statement.getResultSet().next()
                    ? statement.getResultSet().getString(1)
                    : null;
        }
    }

    private static Map<Path, ByteBuffer> contents(Path root) throws IOException {
        Map<Path, ByteBuffer> files = new HashMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(
                        root.relativize(file),
                        ByteBuffer.wrap(Files.size(file) == 0 ? new byte[0] : Files.readAllBytes(file)));
            }
        }
        return files;
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Map.Entry<Path, ByteBuffer> file : contents(from).entrySet()) {
            Files.createDirectories(to.resolve(file.getKey()).getParent());
            Files.write(to.resolve(file.getKey()), file.getValue().array());
        }
    }
}
