package io.ingotdb.cluster;

/** Ratis and futures wrap a failure several times. */
final class Causes {
    private Causes() {}

    static Throwable root(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause;
    }
}
