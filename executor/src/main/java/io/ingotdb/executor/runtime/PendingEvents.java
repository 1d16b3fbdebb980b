package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.table.Constraint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The deferred constraint checks and constraint triggers of a transaction, and what SET CONSTRAINTS has said. */
public final class PendingEvents {
    private record Event(int constraint, Constraint.Timing timing, int table, Runnable work) {}

    /** A state that a savepoint returns to. */
    public static final class Mark {
        private final @Nullable Link events;
        private final Map<Integer, Boolean> modes;

        private Mark(@Nullable Link events, Map<Integer, Boolean> modes) {
            this.events = events;
            this.modes = modes;
        }
    }

    /** The events, newest first. The list is immutable, so that a savepoint can keep it. */
    private static final class Link {
        final Event event;
        final @Nullable Link earlier;

        Link(Event event, @Nullable Link earlier) {
            this.event = event;
            this.earlier = earlier;
        }
    }

    /** The key in {@link #modes} of SET CONSTRAINTS ALL. */
    private static final int ALL = 0;

    private @Nullable Link events;
    private Map<Integer, Boolean> modes = Map.of();

    /** Whether a constraint's checks wait for the end of the transaction. */
    public boolean isDeferred(int constraint, Constraint.Timing timing) {
        return timing != Constraint.Timing.NOT_DEFERRABLE
                && modes.getOrDefault(
                        constraint, modes.getOrDefault(ALL, timing == Constraint.Timing.INITIALLY_DEFERRED));
    }

    public void defer(int constraint, Constraint.Timing timing, int table, Runnable work) {
        events = new Link(new Event(constraint, timing, table, work), events);
    }

    /** SET CONSTRAINTS, for all if none is given. Checks that are no longer deferred run at once. */
    public void setMode(List<Integer> constraints, boolean deferred) {
        Map<Integer, Boolean> changed = new HashMap<>(constraints.isEmpty() ? Map.of(ALL, deferred) : modes);
        constraints.forEach(constraint -> changed.put(constraint, deferred));
        modes = changed;
        fire(event -> !isDeferred(event.constraint, event.timing));
    }

    /** Runs everything, before a commit. */
    public void fireAll() {
        if (events != null) {
            fire(event -> true);
        }
    }

    /** Whether work on a table is waiting, in which case the table must not be altered. */
    public boolean concerns(int table) {
        for (Link link = events; link != null; link = link.earlier) {
            if (link.event.table == table) {
                return true;
            }
        }
        return false;
    }

    public Mark mark() {
        return new Mark(events, modes);
    }

    /** Whether the events are no longer those of the mark. */
    public boolean hasGrownSince(Mark mark) {
        return events != null && events != mark.events;
    }

    public void rollbackTo(Mark mark) {
        events = mark.events;
        modes = mark.modes;
    }

    /** Forgets everything, at the end of a transaction. */
    public void clear() {
        events = null;
        modes = Map.of();
    }

    /** Runs the due events in order, and then any due ones that they have added. */
    private void fire(Predicate<Event> isDue) {
        List<Event> due;
        do {
            Deque<Event> inOrder = new ArrayDeque<>();
            for (Link link = events; link != null; link = link.earlier) {
                inOrder.addFirst(link.event);
            }
            events = null;
            inOrder.stream().filter(isDue.negate()).forEach(event -> events = new Link(event, events));
            due = inOrder.stream().filter(isDue).toList();
            due.forEach(event -> event.work.run());
        } while (!due.isEmpty());
    }
}
