package io.ingotdb.executor.runtime;

/** What a session is waiting for, in the words of {@code pg_stat_activity}. */
public record WaitEvent(String type, String name) {
    public static final WaitEvent CLIENT_READ = new WaitEvent("Client", "ClientRead");
    public static final WaitEvent CLIENT_WRITE = new WaitEvent("Client", "ClientWrite");
    public static final WaitEvent SLEEP = new WaitEvent("Timeout", "PgSleep");

    public static WaitEvent forLock(String lockType) {
        return new WaitEvent("Lock", lockType);
    }
}
