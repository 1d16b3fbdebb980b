package io.ingotdb.engine.memory;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.LoggerFactory;

/**
 * Tells how much of the heap is alive. Only a full collection knows that, so two cheaper figures that are never too low
 * come first: all that is in use, and what is in use among the long-lived objects.
 */
final class Heap {
    /** Below this share of the whole heap no limit can have been reached, whatever the collector. */
    private static final double ROOMY = 0.4;

    /** After finding itself just under a limit, it lets this share be allocated before it collects again. */
    private static final double SLACK = 0.03;

    private final Runtime runtime = Runtime.getRuntime();
    private volatile double live;
    private long collectionStart = System.nanoTime();
    private long collectionEnd = collectionStart;

    /** A class of its own, because the management API takes tens of milliseconds to load. */
    private static final class Tenured {
        private static final List<MemoryPoolMXBean> POOLS = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
                .toList();

        static final long SIZE = POOLS.stream()
                .mapToLong(pool -> pool.getUsage().getMax())
                .max()
                .orElse(Runtime.getRuntime().maxMemory());

        static double shareInUse() {
            double share = 0;
            for (MemoryPoolMXBean pool : POOLS) {
                MemoryUsage usage = pool.getUsage();
                share = Math.max(share, (double) usage.getUsed() / usage.getMax());
            }
            return share;
        }
    }

    boolean isRoomy() {
        return runtime.totalMemory() - runtime.freeMemory() < ROOMY * runtime.maxMemory();
    }

    /** It costs no collection. */
    boolean mayBeFullerThan(double share) {
        return Tenured.shareInUse() >= share;
    }

    double shareOf(long bytes) {
        return (double) bytes / Tenured.SIZE;
    }

    /** Whether live objects take more than this share of the space for them. A yes always rests on a new collection. */
    boolean isFullerThan(double share) {
        double used = Tenured.shareInUse();
        boolean surelyNot = used < share || (live < share && used < live + SLACK);
        return !surelyNot && liveSince(System.nanoTime()) >= share;
    }

    /** A collection stops every session, so a client that keeps retrying gets them for a third of the time at most. */
    private synchronized double liveSince(long asked) {
        if (collectionStart - asked < 0) {
            LockSupport.parkNanos(collectionEnd + 2 * (collectionEnd - collectionStart) - System.nanoTime());
            collectionStart = System.nanoTime();
            collect();
            collectionEnd = System.nanoTime();
            live = Tenured.shareInUse();
        }
        return live;
    }

    /** {@code -XX:+DisableExplicitGC} makes the JVM ignore the ordinary call, but not its own diagnostic command. */
    private static void collect() {
        long before = collections();
        System.gc();
        if (collections() == before) {
            try {
                ManagementFactory.getPlatformMBeanServer()
                        .invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "gcRun", null, null);
            } catch (JMException e) {
                LoggerFactory.getLogger(Heap.class)
                        .warn("The heap could not be collected, so garbage counts as data", e);
            }
        }
    }

    private static long collections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
    }
}
