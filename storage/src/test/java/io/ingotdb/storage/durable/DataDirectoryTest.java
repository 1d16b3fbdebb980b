package io.ingotdb.storage.durable;

import static io.ingotdb.storage.Sessions.assertFails;
import static io.ingotdb.storage.durable.PairsCodec.begin;
import static io.ingotdb.storage.durable.PairsCodec.commit;
import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.storage.Database;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.Pairs;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataDirectoryTest {
    @TempDir
    Path folder;

    private final FaultyDisk disk = new FaultyDisk();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyKindOfChangeSurvivesARestart(boolean checkpoint) {
        Map<Integer, Integer> expected;
        try (DataDirectory<String> directory = open()) {
            Database<String> database = PairsCodec.open(directory);
            commit(
                    database,
                    transaction -> IntStream.range(0, 20_000)
                            .forEach(i -> Pairs.insert(transaction, PairsCodec.nextKey(transaction), i % 7)));
            commit(database, transaction -> {
                transaction.editCatalog(catalog -> catalog + "a");
                transaction.createTable(7);
                transaction.writer(7).insert(new Object[] {null, 4}, new Object[0]);
                transaction.createIndex(
                        PairsCodec.BY_BOTH, 7, new PairsCodec().layoutOf("", PairsCodec.BY_BOTH), row -> row);
                transaction.createIndex(8, 7, Pairs.PLAIN, row -> row[0]);
            });
            if (checkpoint) {
                directory.checkpoint();
            }
            commit(database, transaction -> {
                transaction.editCatalog(catalog -> catalog + "b");
                transaction.dropIndex(8);
                Pairs.add(transaction, 5, 100);
                Pairs.delete(transaction, 6);
            });
            commit(database, PairsCodec::nextKey);
            expected = Pairs.contents(begin(database).snapshot());
        }
        assertThat(folder.resolve("log").toFile().list()).hasSize(2).contains(checkpoint ? "log-2" : "log-1");
        try (DataDirectory<String> directory = open()) {
            Transaction<String> transaction = begin(PairsCodec.open(directory));
            assertThat(transaction.catalog()).isEqualTo("ab");
            assertThat(Pairs.contents(transaction.snapshot())).isEqualTo(expected);
            assertThat(Pairs.rows(transaction.snapshot().scanIndex(PairsCodec.BY_BOTH, KeyRange.ALL, false)))
                    .hasToString("[[null, 4]]");
            assertThat(transaction.snapshot().hasIndex(8)).isFalse();
            assertThat(PairsCodec.nextKey(transaction)).isEqualTo(20_002);
        }
    }

    @Test
    void aLogCutAnywhereKeepsItsWholeRecordsAndCanBeContinued() throws IOException {
        Path log = folder.resolve("log/log-1");
        insert(1);
        long firstEnd = Files.size(log) - Frames.HEADER;
        insert(2);
        byte[] whole = Files.readAllBytes(log);
        for (int length = Frames.FILE_HEADER; length < whole.length - Frames.HEADER; length += 3) {
            Files.write(log, Arrays.copyOf(whole, length));
            insert(3);
            assertThat(keys()).isEqualTo(length < firstEnd ? Set.of(3) : Set.of(1, 3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"log/log-1", "log/checkpoint-1"})
    void damageToAnyByteIsRefusedAndLeftAsItIs(String name) throws IOException {
        insert(1);
        insert(2);
        Path file = folder.resolve(name);
        byte[] sound = Files.readAllBytes(file);
        int closingFrame = name.contains("log") ? Frames.HEADER : 0;
        for (int offset = 0; offset < sound.length - closingFrame; offset++) {
            byte[] damaged = sound.clone();
            damaged[offset] ^= 0x10;
            Files.write(file, damaged);
            boolean inVersion = offset / Integer.BYTES == 1;
            assertFails(inVersion ? SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE : SqlState.DATA_CORRUPTED, this::keys);
            assertThat(file).hasBinaryContent(damaged);
        }
        Files.delete(file);
        assertFails(SqlState.DATA_CORRUPTED, this::keys);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailedWriteOrSyncFailsTheCommitAndLosesNothingEarlier(boolean inSync) {
        try (DataDirectory<String> directory = open()) {
            Database<String> database = PairsCodec.open(directory);
            commit(database, transaction -> Pairs.insert(transaction, 1, 0));
            disk.failWrite = !inSync;
            disk.failSync = inSync;
            SqlState state = inSync ? SqlState.IO_ERROR : SqlState.DISK_FULL;
            assertFails(state, () -> commit(database, transaction -> Pairs.insert(transaction, 2, 0)));
            assertFails(state, () -> commit(database, transaction -> Pairs.insert(transaction, 3, 0)));
            assertThat(Pairs.contents(begin(database).snapshot())).containsOnlyKeys(1);
        }
        assertThat(keys()).containsOnly(1);
    }

    @Test
    void commitsGoOnAfterAFailedCheckpoint() {
        try (DataDirectory<String> directory = open()) {
            Database<String> database = PairsCodec.open(directory);
            commit(database, transaction -> Pairs.insert(transaction, 1, 0));
            disk.failWrite = true;
            assertFails(SqlState.DISK_FULL, directory::checkpoint);
            commit(database, transaction -> Pairs.insert(transaction, 2, 0));
        }
        assertThat(keys()).containsOnly(1, 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void copiesAndValuesAreSharedAgainAfterARestart(boolean checkpoint) {
        try (DataDirectory<String> directory = open()) {
            Store<String> store = PairsCodec.start(directory);
            Object shared = 1_000_000;
            commit(
                    store.database(1),
                    transaction -> IntStream.range(1000, 6000).forEach(key -> {
                        Object[] row = {key, shared};
                        Pairs.writer(transaction).insert(row, row);
                    }));
            commit(store.copy(1, 2), transaction -> Pairs.add(transaction, 1000, 1));
            store.copy(2, 3);
            store.copy(1, 4);
            store.drop(4);
            if (checkpoint) {
                directory.checkpoint();
            }
        }
        try (DataDirectory<String> directory = open()) {
            Store<String> store = PairsCodec.start(directory);
            assertThat(store.databases()).extracting(Database::id).containsOnly(1, 2, 3);
            Tree original = store.database(1).image().rows(Pairs.TABLE);
            Tree changed = store.database(2).image().rows(Pairs.TABLE);
            assertThat(store.database(3).image().rows(Pairs.TABLE)).isSameAs(changed);
            assertThat((Object[]) changed.get(1)).containsExactly(1000, 1_000_001);
            assertThat(LongStream.rangeClosed(2, 5000)).allMatch(id -> changed.get(id) == original.get(id));
            assertThat(((Object[]) original.get(5000))[1])
                    .isSameAs(((Object[]) original.get(1))[1])
                    .isEqualTo(1_000_000);
        }
    }

    @Test
    void refusesAFolderThatIsInUseOrHoldsSomethingElse() throws IOException {
        Path stranger = Files.createDirectory(folder.resolve("2024"));
        assertFails(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, this::open);
        Files.delete(stranger);
        DataDirectory<String> first = open();
        assertFails(SqlState.LOCK_FILE_EXISTS, this::open);
        first.close();
    }

    private DataDirectory<String> open() {
        return new DataDirectory<>(folder, new PairsCodec(), disk, Long.MAX_VALUE, failure -> {});
    }

    private void insert(int key) {
        try (DataDirectory<String> directory = open()) {
            commit(PairsCodec.open(directory), transaction -> Pairs.insert(transaction, key, 0));
        }
    }

    private Set<Integer> keys() {
        try (DataDirectory<String> directory = open()) {
            return Pairs.contents(begin(PairsCodec.open(directory)).snapshot()).keySet();
        }
    }

    /** Fails once when told to. */
    private static final class FaultyDisk extends Disk {
        boolean failWrite;
        boolean failSync;

        @Override
        void write(RandomAccessFile file, byte[] bytes, int length) throws IOException {
            super.write(file, bytes, failWrite ? length / 2 : length);
            if (failWrite) {
                failWrite = false;
                throw new IOException("No space left on device");
            }
        }

        @Override
        void sync(AsynchronousFileChannel file) throws IOException {
            if (failSync) {
                failSync = false;
                throw new IOException("Input/output error");
            }
        }
    }
}
