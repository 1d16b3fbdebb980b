package io.ingotdb.storage.tree;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable sorted set of entries. A changed version shares all the nodes that the change did not touch. */
public final class Tree extends Entries {
    /** The empty tree ordered by id, which is a map from id to item. */
    public static final Tree BY_ID = new Tree(null, Node.EMPTY, 0);

    private final Node root;
    private final long size;

    Tree(@Nullable Comparator<@Nullable Object> order, Node root, long size) {
        super(order);
        this.root = root;
        this.size = size;
    }

    /** An empty tree ordered by item, and by id among equal items. */
    public static Tree orderedBy(Comparator<@Nullable Object> order) {
        return new Tree(order, Node.EMPTY, 0);
    }

    @Override
    Node root() {
        return root;
    }

    @Override
    public long size() {
        return size;
    }

    public TreeEditor edit() {
        return new TreeEditor(this);
    }

    /** All entries in ascending order. */
    public TreeCursor cursor() {
        return new TreeCursor(root, item -> false, OptionalInt.empty(), false);
    }

    /**
     * The entries on one side of a boundary, nearest first.
     *
     * @param precedes true for the items before the boundary, and false for those after it
     */
    public TreeCursor cursor(Predicate<@Nullable Object> precedes, boolean backward) {
        return cursor(precedes, OptionalInt.empty(), backward);
    }
    /** The same, with fewer items fetched from memory if the boundary is known to be near a number. The items must then be integers or arrays that start with one, in ascending order with nulls last. */
    public TreeCursor cursor(Predicate<@Nullable Object> precedes, OptionalInt near, boolean backward) {
        return new TreeCursor(root, precedes, near, backward);
    }

    /**
     * Tells the ids, in ascending order, whose items are not the same objects in two trees ordered by id. The nodes that
     * the trees share are skipped, so the time goes with the size of the difference.
     */
    public void forEachDifference(Tree other, LongConsumer ids) {
        if (root == other.root) {
            return;
        }
        TreeCursor mine = cursor();
        TreeCursor theirs = other.cursor();
        boolean hasMine = mine.next();
        boolean hasTheirs = theirs.next();
        while (hasMine || hasTheirs) {
            if (!hasTheirs || (hasMine && mine.id() < theirs.id())) {
                ids.accept(mine.id());
                hasMine = mine.next();
            } else if (!hasMine || theirs.id() < mine.id()) {
                ids.accept(theirs.id());
                hasTheirs = theirs.next();
            } else {
                if (mine.item() != theirs.item()) {
                    ids.accept(mine.id());
                }
                mine.skipSharedWith(theirs);
                hasMine = mine.next();
                hasTheirs = theirs.next();
            }
        }
    }
}
