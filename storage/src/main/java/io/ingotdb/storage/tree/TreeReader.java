package io.ingotdb.storage.tree;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the trees that one {@link TreeWriter} wrote, in the same order. */
public final class TreeReader {
    private final DataInput in;
    private final List<Node> read = new ArrayList<>();

    /** No editor has this token, so none changes the nodes in place. */
    private final Object owner = new Object();

    /** Reads the item of an entry. */
    public interface Items {
        @Nullable
        Object read(long id) throws IOException;
    }

    public TreeReader(DataInput in) {
        this.in = in;
    }

    /** The tree has the order of the given empty one. */
    public Tree read(Tree empty, Items items) throws IOException {
        long size = Varints.read(in);
        return size == 0 ? empty : new Tree(empty.order, node(empty.order != null, items), size);
    }

    private Node node(boolean orderedByItem, Items items) throws IOException {
        int code = Math.toIntExact(Varints.read(in));
        if (code >= TreeWriter.FIRST_REFERENCE) {
            return read.get(code - TreeWriter.FIRST_REFERENCE);
        }
        int size = Math.toIntExact(Varints.read(in));
        Node node = code == TreeWriter.BRANCH
                ? branch(size, orderedByItem, items)
                : leaf(size, code == TreeWriter.STAMPED_LEAF, items);
        read.add(node);
        return node;
    }

    private Node leaf(int size, boolean stamped, Items items) throws IOException {
        Node leaf = Node.allocate(owner, true, size);
        long id = 0;
        long stamp = 0;
        for (int i = 0; i < size; i++) {
            id += Varints.readSigned(in);
            if (stamped) {
                stamp += Varints.readSigned(in);
            }
            leaf.insert(i, items.read(id), id, stamp, null);
        }
        return leaf;
    }

    private Node branch(int size, boolean orderedByItem, Items items) throws IOException {
        Node branch = Node.allocate(owner, false, size);
        branch.insert(0, null, 0, 0, node(orderedByItem, items));
        for (int i = 1; i < size; i++) {
            long id = Varints.readSigned(in);
            Object separator = orderedByItem ? items.read(id) : null;
            branch.insert(i, separator, id, 0, node(orderedByItem, items));
        }
        return branch;
    }
}
