package io.ingotdb.storage.stream;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The slots of a store, and the commits that some slot has yet to confirm. Like the databases it changes only as the store publishes
 * its records, so recovery makes it again, with the same positions. Safe for any number of threads.
 */
public final class Backlog<C> {
    /** Where the stream of a new server starts. Clients take the position 0 for none. */
    private static final long ORIGIN = 1 << 24;

    private final SortedMap<String, Slot> slots = new TreeMap<>();

    /** For each database that has a slot that is not lost, its commits by their positions. */
    private final Map<Integer, NavigableMap<Long, StreamedCommit<C>>> commits = new ConcurrentHashMap<>();

    /** By the name of a slot, what wakes its reader. */
    private final Map<String, Runnable> readers = new HashMap<>();

    private volatile long end = ORIGIN;

    /** What a checkpoint keeps. The commits are by database, in their order. */
    public record Image<C>(long end, List<Slot> slots, SortedMap<Integer, List<StreamedCommit<C>>> commits) {}

    /** The position after the latest commit in any database. */
    public long end() {
        return end;
    }

    /** Whether a transaction that starts to write now must list its changes. */
    public boolean isFollowed(int database) {
        return commits.containsKey(database);
    }

    /** Takes the next commit. Calls come one at a time. */
    public void add(int database, long transaction, long time, List<LogicalChange<C>> changes) {
        StreamedCommit<C> commit = StreamedCommit.startingAt(end, transaction, time, changes);
        if (changes.isEmpty()) {
            end = commit.end();
            return;
        }
        synchronized (this) {
            NavigableMap<Long, StreamedCommit<C>> kept = commits.get(database);
            if (kept != null) {
                kept.put(commit.position(), commit);
            }
            end = commit.end();
            wakeReadersOf(database);
        }
    }

    /** Gives a slot its new state, or with none removes it. */
    public synchronized void change(String name, @Nullable Slot state) {
        Slot before = state == null ? slots.remove(name) : slots.put(name, state);
        Slot changed = state == null ? before : state;
        if (changed != null) {
            trim(changed.database());
            if (changed.lost()) {
                wakeReadersOf(changed.database());
            }
        }
    }

    public synchronized void dropDatabase(int database) {
        slots.values().removeIf(slot -> slot.database() == database);
        commits.remove(database);
    }

    public synchronized Image<C> image() {
        SortedMap<Integer, List<StreamedCommit<C>>> kept = new TreeMap<>();
        commits.forEach((database, ofDatabase) -> kept.put(database, List.copyOf(ofDatabase.values())));
        return new Image<>(end, slots(), kept);
    }

    /** Replaces all that it has. */
    public synchronized void restore(Image<C> image) {
        end = image.end();
        slots.clear();
        commits.clear();
        image.slots().forEach(slot -> slots.put(slot.name(), slot));
        image.commits().forEach((database, ofDatabase) -> {
            NavigableMap<Long, StreamedCommit<C>> kept = new TreeMap<>();
            ofDatabase.forEach(commit -> kept.put(commit.position(), commit));
            commits.put(database, kept);
        });
    }

    synchronized List<Slot> slots() {
        return List.copyOf(slots.values());
    }

    synchronized @Nullable Slot find(String name) {
        return slots.get(name);
    }

    /** The first commit that is kept from a position on. */
    synchronized @Nullable StreamedCommit<C> from(int database, long position) {
        return valueOf(commitsOf(database).ceilingEntry(position));
    }

    /** The last commit that is kept before a position. */
    synchronized @Nullable StreamedCommit<C> before(int database, long position) {
        return valueOf(commitsOf(database).lowerEntry(position));
    }

    /** How far the stream has moved since the oldest commit that is kept for a slot. Nothing is kept for one that has read all. */
    long lagOf(Slot slot) {
        StreamedCommit<C> oldest = slot.lost() ? null : from(slot.database(), slot.confirmed());
        return oldest == null ? 0 : end - oldest.start();
    }

    /** The reader is woken when there is more for it, or when its slot is lost. That must not wait for anything. */
    synchronized void watch(String slot, Runnable wake) {
        readers.put(slot, wake);
    }

    synchronized void unwatch(String slot) {
        readers.remove(slot);
    }

    private NavigableMap<Long, StreamedCommit<C>> commitsOf(int database) {
        return commits.getOrDefault(database, Collections.emptyNavigableMap());
    }

    private @Nullable StreamedCommit<C> valueOf(Map.@Nullable Entry<Long, StreamedCommit<C>> entry) {
        return entry == null ? null : entry.getValue();
    }

    private void trim(int database) {
        OptionalLong slowest = slots.values().stream()
                .filter(slot -> slot.database() == database && !slot.lost())
                .mapToLong(Slot::confirmed)
                .min();
        if (slowest.isPresent()) {
            commits.computeIfAbsent(database, key -> new TreeMap<>())
                    .headMap(slowest.getAsLong())
                    .clear();
        } else {
            commits.remove(database);
        }
    }

    private void wakeReadersOf(int database) {
        readers.forEach((name, wake) -> {
            Slot slot = slots.get(name);
            if (slot != null && slot.database() == database) {
                wake.run();
            }
        });
    }
}
