package io.ingotdb.engine.session;

import io.ingotdb.storage.lock.Threads;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Runs the time-outs of an engine's sessions. Its thread only starts with the first of them. */
final class Alarms implements AutoCloseable {
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, this::newThread);

    Alarms() {
        executor.setRemoveOnCancelPolicy(true);
    }

    Future<?> set(long milliseconds, Runnable action) {
        return executor.schedule(action, milliseconds, TimeUnit.MILLISECONDS);
    }

    /** Returns when the thread is gone, which is later than the executor would say. */
    @Override
    public void close() {
        executor.shutdownNow();
        threads.forEach(Threads::join);
    }

    private Thread newThread(Runnable task) {
        Thread thread = new Thread(task, "ingot-timer");
        thread.setDaemon(true);
        threads.add(thread);
        return thread;
    }
}
