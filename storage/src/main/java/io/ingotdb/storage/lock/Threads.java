package io.ingotdb.storage.lock;

import java.util.concurrent.TimeUnit;

/** Waiting for the server's own threads, which a program may do on a thread that has been interrupted. */
public final class Threads {
    private Threads() {}

    /** Waits until the thread is gone or the time, as of {@link System#nanoTime}, has come. An interrupt is kept for later. */
    public static void join(Thread thread, long deadline) {
        boolean interrupted = false;
        while (thread.isAlive() && deadline - System.nanoTime() > 0) {
            try {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public static void join(Thread thread) {
        join(thread, System.nanoTime() + Long.MAX_VALUE / 2);
    }
}
