package io.ingotdb.storage.tree;

import org.jspecify.annotations.Nullable;

/**
 * Makes new versions of a tree. It copies a node the first time it changes it, and changes it in place from then until
 * {@link #freeze}. Entries that arrive in ascending order fill each leaf and branch in turn without any search, which
 * builds the tree from the bottom up.
 */
public final class TreeEditor extends Entries {
    private static final int SPARSE = Node.CAPACITY / 4;

    private Object token = new Object();
    private Node root;
    private long size;

    TreeEditor(Tree tree) {
        super(tree.order);
        root = tree.root();
        size = tree.size();
    }

    @Override
    Node root() {
        return root;
    }

    @Override
    public long size() {
        return size;
    }

    /** The entries as they are now. Later edits do not show in the result. */
    public Tree freeze() {
        token = new Object();
        return new Tree(order, root, size);
    }

    /** Adds the entry, or replaces the item of an equal one. */
    public void put(@Nullable Object item, long id) {
        put(item, id, 0);
    }

    /** The same, with a number that is kept beside the item. */
    public void put(@Nullable Object item, long id, long stamp) {
        boolean append = followsLast(item, id);
        root = root.ownedBy(token);
        Node sibling = put(root, item, id, stamp, append);
        if (sibling != null) {
            Node parent = Node.allocate(token, false, 2);
            parent.insert(0, null, 0, 0, root);
            parent.insert(1, separator(sibling), sibling.ids[0], 0, sibling);
            root = parent;
        }
    }

    /** Removes the entry if it is there. A tree ordered by id ignores the item. */
    public void remove(@Nullable Object item, long id) {
        root = root.ownedBy(token);
        remove(root, item, id);
        while (!root.isLeaf() && root.size <= 1) {
            root = root.size == 0 ? Node.EMPTY : root.child(0);
        }
    }

    /** Returns the node's new right sibling if it had to split. */
    private @Nullable Node put(Node node, @Nullable Object item, long id, long stamp, boolean append) {
        if (node.isLeaf()) {
            int found = append ? -node.size - 1 : node.search(order, item, id);
            if (found >= 0) {
                node.items[found] = item;
                node.setStamp(found, stamp);
                return null;
            }
            size++;
            return insert(node, -found - 1, item, id, stamp, null, append);
        }
        int position = append ? node.size - 1 : node.route(order, item, id);
        Node sibling = put(node.ownedChild(position), item, id, stamp, append);
        return sibling == null
                ? null
                : insert(node, position + 1, separator(sibling), sibling.ids[0], 0, sibling, append);
    }

    private @Nullable Node insert(
            Node node, int position, @Nullable Object item, long id, long stamp, @Nullable Node child, boolean append) {
        if (node.size < Node.CAPACITY) {
            node.insert(position, item, id, stamp, child);
            return null;
        }
        Node right = append ? Node.allocate(token, node.isLeaf(), Node.CAPACITY) : node.split();
        if (append || position > node.size) {
            right.insert(position - node.size, item, id, stamp, child);
        } else {
            node.insert(position, item, id, stamp, child);
        }
        return right;
    }

    /** A branch of a tree ordered by id holds no items, which would keep old rows alive. */
    private @Nullable Object separator(Node node) {
        return order == null ? null : node.items[0];
    }

    private void remove(Node node, @Nullable Object item, long id) {
        if (node.isLeaf()) {
            int found = node.search(order, item, id);
            if (found >= 0) {
                node.remove(found);
                size--;
            }
            return;
        }
        int position = node.route(order, item, id);
        Node child = node.ownedChild(position);
        remove(child, item, id);
        if (child.size == 0) {
            node.remove(position);
        } else if (child.size < SPARSE && node.size > 1) {
            int left = Math.max(0, position - 1);
            if (node.child(left).size + node.child(left + 1).size <= Node.CAPACITY) {
                node.mergeChildren(left);
            }
        }
    }
}
