package io.ingotdb.types;

/**
 * A thread that runs statements, and knows whether the present one has been cancelled. It lets a loop that is not linear in its
 * input check for that where no session is at hand, as in comparing or searching two values.
 */
public interface Interruptible {
    /** Throws if the statement has been cancelled. */
    void checkInterrupt();

    /** Asks the current thread. It is cheap enough for every turn of an outer loop. */
    static void check() {
        if (Thread.currentThread() instanceof Interruptible thread) {
            thread.checkInterrupt();
        }
    }
}
