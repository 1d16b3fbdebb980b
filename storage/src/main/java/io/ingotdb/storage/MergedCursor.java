package io.ingotdb.storage;

import io.ingotdb.storage.tree.TreeCursor;
import org.jspecify.annotations.Nullable;

/** The entries of a committed tree and of an overlay, in one order. Of two equal entries, it gives the overlay's. */
final class MergedCursor {
    private final TreeCursor committed;
    private final @Nullable TreeCursor own;
    private final @Nullable IndexLayout layout;
    private final boolean backward;
    private TreeCursor current;
    private boolean hasCommitted;
    private boolean hasOwn;
    private boolean moveCommitted = true;
    private boolean moveOwn = true;

    /** The layout is null for trees ordered by id */
    MergedCursor(TreeCursor committed, @Nullable TreeCursor own, @Nullable IndexLayout layout, boolean backward) {
        this.committed = committed;
        this.own = own;
        this.layout = layout;
        this.backward = backward;
        current = committed;
    }

    boolean next() {
        return own == null ? committed.next() : nextOfBoth(own);
    }

    private boolean nextOfBoth(TreeCursor overlay) {
        if (moveCommitted) {
            hasCommitted = committed.next();
        }
        if (moveOwn) {
            hasOwn = overlay.next();
        }
        // A side that has run out comes after the other.
        int comparison = hasOwn ? 1 : -1;
        if (hasCommitted && hasOwn) {
            comparison = compareTo(overlay);
        }
        moveCommitted = comparison <= 0;
        moveOwn = comparison >= 0;
        current = moveOwn ? overlay : committed;
        return hasCommitted || hasOwn;
    }

    private int compareTo(TreeCursor overlay) {
        int comparison = layout == null ? 0 : Integer.signum(layout.compare(committed.item(), overlay.item()));
        if (comparison == 0) {
            comparison = Long.compare(committed.id(), overlay.id());
        }
        return backward ? -comparison : comparison;
    }

    boolean isOwn() {
        return current != committed;
    }

    @Nullable
    Object item() {
        return current.item();
    }

    long id() {
        return current.id();
    }
}
