package io.ingotdb.storage.tree;

import java.io.DataOutput;
import java.io.IOException;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Writes trees node by node, so that a node that several of them share is written once, and is shared again when read. */
public final class TreeWriter {
    static final int LEAF = 0;
    static final int STAMPED_LEAF = 1;
    static final int BRANCH = 2;

    /** Codes from here on stand for the nodes that came before, in the order in which they were finished. */
    static final int FIRST_REFERENCE = 3;

    private final DataOutput out;
    private final IdentityHashMap<Node, Integer> written = new IdentityHashMap<>(4);

    /** Writes the item of an entry. */
    public interface Items {
        void write(@Nullable Object item, long id) throws IOException;
    }

    public TreeWriter(DataOutput out) {
        this.out = out;
    }

    public void write(Tree tree, Items items) throws IOException {
        Varints.write(tree.size(), out);
        if (!tree.isEmpty()) {
            write(tree.root(), tree.order != null, items);
        }
    }

    private void write(Node node, boolean orderedByItem, Items items) throws IOException {
        Integer known = written.get(node);
        if (known != null) {
            Varints.write((long) FIRST_REFERENCE + known, out);
            return;
        }
        if (node.isLeaf()) {
            writeLeaf(node, items);
        } else {
            writeBranch(node, orderedByItem, items);
        }
        written.put(node, written.size());
    }

    private void writeLeaf(Node leaf, Items items) throws IOException {
        boolean stamped = false;
        for (int i = 0; i < leaf.size; i++) {
            stamped |= leaf.stamp(i) != 0;
        }
        Varints.write(stamped ? STAMPED_LEAF : LEAF, out);
        Varints.write(leaf.size, out);
        long id = 0;
        long stamp = 0;
        for (int i = 0; i < leaf.size; i++) {
            Varints.writeSigned(leaf.ids[i] - id, out);
            id = leaf.ids[i];
            if (stamped) {
                Varints.writeSigned(leaf.stamp(i) - stamp, out);
                stamp = leaf.stamp(i);
            }
            items.write(leaf.items[i], id);
        }
    }

    private void writeBranch(Node branch, boolean orderedByItem, Items items) throws IOException {
        Varints.write(BRANCH, out);
        Varints.write(branch.size, out);
        for (int i = 0; i < branch.size; i++) {
            if (i > 0) {
                Varints.writeSigned(branch.ids[i], out);
                if (orderedByItem) {
                    items.write(branch.items[i], branch.ids[i]);
                }
            }
            write(branch.child(i), orderedByItem, items);
        }
    }
}
