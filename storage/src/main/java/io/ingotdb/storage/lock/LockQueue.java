package io.ingotdb.storage.lock;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The holders of one lock and its waiters, first come first served. Guarded by the manager's monitor. */
final class LockQueue {
    final List<Request> holders = new ArrayList<>(2);
    final List<Request> waiters = new ArrayList<>(0);

    @Nullable
    Request held(LockOwner owner, LockMode mode, boolean forSession) {
        for (Request holder : holders) {
            if (holder.owner == owner && holder.mode == mode && holder.forSession == forSession) {
                return holder;
            }
        }
        return null;
    }

    /** Where a request joins the queue: last, but ahead of anyone who is waiting for its owner anyway. */
    int placeFor(Request request) {
        int place = 0;
        while (place < waiters.size() && !holdsAgainst(request.owner, waiters.get(place))) {
            place++;
        }
        return place;
    }

    boolean holdsAgainst(LockOwner owner, Request request) {
        for (Request holder : holders) {
            if (holder.owner == owner && holder.conflictsWith(request)) {
                return true;
            }
        }
        return false;
    }

    boolean canGrant(Request request, int place) {
        return noneConflicts(holders, holders.size(), request) && noneConflicts(waiters, place, request);
    }

    private static boolean noneConflicts(List<Request> requests, int count, Request request) {
        for (int i = 0; i < count; i++) {
            if (requests.get(i).conflictsWith(request)) {
                return false;
            }
        }
        return true;
    }

    void grant(Request request) {
        request.queue = this;
        holders.add(request);
        request.granted = true;
    }

    void grantWaiters() {
        int place = 0;
        while (place < waiters.size()) {
            Request waiter = waiters.get(place);
            if (canGrant(waiter, place)) {
                waiters.remove(place);
                grant(waiter);
                waiter.owner.wake();
            } else {
                place++;
            }
        }
    }

    List<LockOwner> blockers(Request waiter, boolean includeQueued) {
        List<Request> ahead = includeQueued ? waiters.subList(0, waiters.indexOf(waiter)) : List.of();
        return Stream.concat(holders.stream(), ahead.stream())
                .filter(waiter::conflictsWith)
                .map(request -> request.owner)
                .distinct()
                .toList();
    }

    /** Lets a waiter pass another owner's request. That changes the wait graph, so all here check it again. */
    void moveAhead(Request waiter, LockOwner passed) {
        waiters.remove(waiter);
        int place = 0;
        while (waiters.get(place).owner != passed) {
            place++;
        }
        waiters.add(place, waiter);
        grantWaiters();
        waiters.forEach(request -> request.owner.checkForDeadlockAgain());
    }
}
