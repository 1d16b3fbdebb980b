package io.ingotdb.catalog;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An immutable hash trie. A changed copy shares all but one path with the original. */
final class PersistentMap<K, V> {
    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;

    /** Entries with the same hash form a chain. */
    private record Entry<K, V>(
            int hash, K key, V value, @Nullable Entry<K, V> next) implements Node<K, V> {}

    private static final class Branch<K, V> implements Node<K, V> {
        final @Nullable Node<K, V>[] children;

        Branch(@Nullable Node<K, V>[] children) {
            this.children = children;
        }
    }

    private sealed interface Node<K, V> {}

    private final @Nullable Node<K, V> root;

    PersistentMap() {
        this(null);
    }

    private PersistentMap(@Nullable Node<K, V> root) {
        this.root = root;
    }

    @Nullable
    V get(K key) {
        int hash = key.hashCode();
        Node<K, V> node = root;
        for (int shift = 0; node instanceof Branch<K, V> branch; shift += BITS) {
            node = branch.children[slot(hash, shift)];
        }
        for (Entry<K, V> entry = (Entry<K, V>) node; entry != null; entry = entry.next) {
            if (entry.hash == hash && entry.key.equals(key)) {
                return entry.value;
            }
        }
        return null;
    }

    /** A copy in which the key has the value, or is absent if the value is null. */
    PersistentMap<K, V> with(K key, @Nullable V value) {
        return new PersistentMap<>(with(root, 0, key.hashCode(), key, value));
    }

    void forEachValue(Consumer<V> action) {
        visit(root, action);
    }

    private @Nullable Node<K, V> with(@Nullable Node<K, V> node, int shift, int hash, K key, @Nullable V value) {
        @Nullable Node<K, V>[] children;
        if (node instanceof Branch<K, V> branch) {
            children = branch.children.clone();
        } else if (node instanceof Entry<K, V> other && other.hash != hash) {
            children = newChildren();
            children[slot(other.hash, shift)] = other;
        } else {
            return inChain((Entry<K, V>) node, hash, key, value);
        }
        int slot = slot(hash, shift);
        children[slot] = with(children[slot], shift + BITS, hash, key, value);
        for (Node<K, V> child : children) {
            if (child != null) {
                return new Branch<>(children);
            }
        }
        return null;
    }

    private @Nullable Entry<K, V> inChain(@Nullable Entry<K, V> first, int hash, K key, @Nullable V value) {
        Entry<K, V> chain = value == null ? null : new Entry<>(hash, key, value, null);
        for (Entry<K, V> entry = first; entry != null; entry = entry.next) {
            if (!entry.key.equals(key)) {
                chain = new Entry<>(hash, entry.key, entry.value, chain);
            }
        }
        return chain;
    }

    @SuppressWarnings("unchecked") // The array is empty.
    private @Nullable Node<K, V>[] newChildren() {
        return (Node<K, V>[]) new Node<?, ?>[WIDTH];
    }

    private void visit(@Nullable Node<K, V> node, Consumer<V> action) {
        if (node instanceof Branch<K, V> branch) {
            for (Node<K, V> child : branch.children) {
                visit(child, action);
            }
        } else if (node instanceof Entry<K, V> entry) {
            action.accept(entry.value);
            visit(entry.next, action);
        }
    }

    private static int slot(int hash, int shift) {
        return (hash >>> shift) & (WIDTH - 1);
    }
}
