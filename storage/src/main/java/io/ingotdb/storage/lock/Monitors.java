package io.ingotdb.storage.lock;

import java.util.function.BooleanSupplier;

/** Waiting on a Java monitor. */
public final class Monitors {
    private Monitors() {}

    /** The caller holds the monitor. An interrupt does not end the wait, and is still pending after it. */
    public static void awaitUninterruptibly(Object monitor, BooleanSupplier condition) {
        boolean interrupted = false;
        while (!condition.getAsBoolean()) {
            try {
                monitor.wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
