package io.ingotdb;

import io.ingotdb.engine.watch.Fault;
import io.ingotdb.engine.watch.Watch;
import java.time.Duration;
import java.util.regex.Pattern;

/**
 * A statement that a client has yet to send, and what is to happen to it. Each call affects one statement, so two calls affect the
 * next two that match.
 */
public final class NextStatement {
    private static final Pattern ERROR_CODE = Pattern.compile("(?!00)[0-9A-Z]{5}");

    private final Watch watch;
    private final Watch.Target target;

    NextStatement(Watch watch, Watch.Target target) {
        this.watch = watch;
        this.target = target;
    }

    /** Makes it fail with a SQLSTATE, such as {@code 40001}, in place of running. Its transaction fails as after any error. */
    public void fail(String sqlState) {
        if (!ERROR_CODE.matcher(sqlState).matches()) {
            throw new IllegalArgumentException("\"" + sqlState + "\" is not the SQLSTATE of an error");
        }
        watch.addFault(target, new Fault.Failure(sqlState));
    }

    /** Makes it wait before it runs. A time-out or a request to cancel ends the wait, and fails the statement. */
    public void delay(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("the delay must not be negative");
        }
        watch.addFault(target, new Fault.Delay(time.toNanos()));
    }

    /** Ends its connection in place of running it, as {@code pg_terminate_backend} does. Its transaction is rolled back. */
    public void disconnect() {
        watch.addFault(target, new Fault.Disconnection());
    }
}
