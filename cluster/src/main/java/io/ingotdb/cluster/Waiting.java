package io.ingotdb.cluster;

import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The pauses of a start that depends on other nodes. It says now and then what it is waiting for. */
final class Waiting {
    private static final Logger LOG = LoggerFactory.getLogger(Waiting.class);
    private static final long PAUSE_MILLIS = 50;
    private static final long FIRST_REPORT = TimeUnit.SECONDS.toNanos(2);
    private static final long BETWEEN_REPORTS = TimeUnit.SECONDS.toNanos(15);

    private final String node;
    private long nextReport = System.nanoTime() + FIRST_REPORT;

    Waiting(String node) {
        this.node = node;
    }

    void pause(String awaited) throws InterruptedIOException {
        if (System.nanoTime() - nextReport >= 0) {
            LOG.info("Node {} is waiting for {}", node, awaited);
            nextReport = System.nanoTime() + BETWEEN_REPORTS;
        }
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for " + awaited);
        }
    }
}
