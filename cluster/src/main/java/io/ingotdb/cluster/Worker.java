package io.ingotdb.cluster;

import io.ingotdb.storage.durable.DataDirectory;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** A thread whose stack copes with the deepest value that any session could commit, as Ratis's own do not. */
final class Worker implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;

    private final ExecutorService executor;

    Worker(String name) {
        executor = Executors.newSingleThreadExecutor(task -> thread(name, task));
    }

    static Thread thread(String name, Runnable task) {
        Thread thread = new Thread(null, task, name, DataDirectory.STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Work that may fail on a file. */
    interface Task {
        void run() throws IOException;
    }

    CompletableFuture<Void> start(Task task) {
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        task.run();
                    } catch (IOException e) {
                        throw new CompletionException(e);
                    }
                },
                executor);
    }

    /** Returns when the task has ended, and throws what it threw. */
    void run(Task task) throws IOException {
        try {
            start(task).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    @Override
    public void close() {
        executor.shutdown();
        try {
            executor.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
