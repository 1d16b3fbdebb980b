package io.ingotdb.storage.durable;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.storage.Database;
import io.ingotdb.storage.IsolationLevel;
import io.ingotdb.storage.Pairs;
import io.ingotdb.storage.Sessions;
import io.ingotdb.storage.Transaction;
import io.ingotdb.types.SqlState;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills a process that is committing and checkpointing. {@code -Dingot.crashes=100} does so more often. */
class CrashTest {
    @Test
    @Timeout(900)
    void everyAcknowledgedCommitSurvivesAndNoneIsPartial(@TempDir Path folder) throws Exception {
        Random random = new Random(1);
        Set<Integer> acknowledged = new HashSet<>();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        for (int crash = 0; crash < Integer.getInteger("ingot.crashes", 3); crash++) {
            Process process = new ProcessBuilder(
                            java,
                            "-cp",
                            System.getProperty("java.class.path"),
                            Writer.class.getName(),
                            folder.toString())
                    .redirectErrorStream(true)
                    .start();
            try (BufferedReader output = process.inputReader()) {
                for (int lines = 1 + random.nextInt(200); lines > 0; lines--) {
                    assertThat(acknowledged.add(Integer.valueOf(output.readLine())))
                            .isTrue();
                }
                Sessions.assertFails(
                        SqlState.LOCK_FILE_EXISTS,
                        () -> DataDirectory.open(folder, new PairsCodec(), true, 1 << 20, failure -> {}));
                process.toHandle().destroyForcibly();
                output.lines().map(Integer::valueOf).forEach(acknowledged::add);
            } finally {
                process.destroyForcibly().waitFor();
            }
            try (DataDirectory<String> directory =
                    DataDirectory.open(folder, new PairsCodec(), true, 1 << 20, failure -> {})) {
                Transaction<String> transaction = PairsCodec.begin(PairsCodec.open(directory));
                Set<Integer> keys = Pairs.contents(transaction.snapshot()).keySet();
                assertThat(acknowledged).allMatch(keys::contains);
                assertThat(keys).allMatch(key -> keys.contains(-key));
                assertThat(transaction.catalog()).hasSize((int)
                        keys.stream().filter(key -> key > 0 && key % 10 == 0).count());
                assertThat(PairsCodec.nextKey(transaction)).isGreaterThan(Collections.max(keys));
            }
        }
    }

    /** Inserts keys in pairs, with a catalog edit for every tenth, and prints each once it is committed. */
    static final class Writer {
        public static void main(String[] arguments) throws Exception {
            DataDirectory<String> directory = new DataDirectory<>(
                    Path.of(arguments[0]), new PairsCodec(), new Disk(), 1_000, Throwable::printStackTrace);
            Database<String> database = PairsCodec.open(directory);
            new Sessions().race(4, (owner, random) -> {
                while (!System.out.checkError()) {
                    Transaction<String> transaction = database.begin(owner, IsolationLevel.READ_COMMITTED);
                    int key = PairsCodec.nextKey(transaction);
                    Pairs.insert(transaction, key, 0);
                    Pairs.insert(transaction, -key, 0);
                    if (key % 10 == 0) {
                        transaction.editCatalog(catalog -> catalog + "x");
                    }
                    transaction.commit();
                    System.out.print(key + "\n");
                    if (random.nextInt(50) == 0) {
                        directory.checkpoint();
                    }
                }
            });
        }
    }
}
