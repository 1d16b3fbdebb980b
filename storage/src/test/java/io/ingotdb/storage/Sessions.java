package io.ingotdb.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.storage.lock.LockManager;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Lock owners, and threads for them to wait on. */
public final class Sessions implements AutoCloseable {
    public final LockManager manager = new LockManager();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger pids = new AtomicInteger();

    public LockOwner connect() {
        return manager.register(pids.incrementAndGet(), () -> {});
    }

    /** Starts the action, and returns once it is waiting for a lock. */
    public <T> Future<T> blocked(LockOwner owner, Callable<T> action) {
        Future<T> result = threads.submit(action);
        while (manager.blockingPids(owner.pid()).isEmpty()) {
            assertThat(result).as("an action that should wait").isNotDone();
            Thread.yield();
        }
        return result;
    }

    /** Runs the work on several sessions at once, each with its own seed. */
    public void race(int count, BiConsumer<LockOwner, Random> work) throws Exception {
        List<Future<?>> results = new ArrayList<>();
        for (int seed = 0; seed < count; seed++) {
            Random random = new Random(seed);
            results.add(threads.submit(() -> {
                try (LockOwner owner = connect()) {
                    owner.setDeadlockTimeout(1);
                    work.accept(owner, random);
                }
            }));
        }
        for (Future<?> result : results) {
            result.get();
        }
    }

    public static void assertFails(SqlState state, ThrowingCallable action) {
        assertThatThrownBy(action).satisfies(thrown -> {
            Throwable error = thrown instanceof SqlException ? thrown : thrown.getCause();
            assertThat(((SqlException) error).code()).isEqualTo(state.code());
        });
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
