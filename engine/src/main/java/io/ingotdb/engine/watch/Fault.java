package io.ingotdb.engine.watch;

/** What happens to a statement before it runs. */
public sealed interface Fault {
    record Failure(String sqlState) implements Fault {}

    record Delay(long nanoseconds) implements Fault {}

    record Disconnection() implements Fault {}
}
