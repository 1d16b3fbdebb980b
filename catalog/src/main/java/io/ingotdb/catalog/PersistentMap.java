package io.ingotdb.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An immutable hash trie. A changed copy shares all but one path with the original. */
final class PersistentMap<K, V> {
    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;

    /** Entries with the same hash form a chain. */
    private record Entry<K, V>(
            int hash, K key, V value, @Nullable Entry<K, V> next) implements Node<K, V> {}

    private record Branch<K, V>(List<@Nullable Node<K, V>> children) implements Node<K, V> {}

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
            node = branch.children.get(slot(hash, shift));
        }
        for (Entry<K, V> entry = (Entry<K, V>) node; entry != null; entry = entry.next) {
            if (entry.key.equals(key)) {
                return entry.value;
            }
        }
        return null;
    }

    /** A copy in which the key has the value, or is absent if the value is null. */
    PersistentMap<K, V> with(K key, @Nullable V value) {
        return new PersistentMap<>(with(root, 0, key, value));
    }

    void forEachValue(Consumer<V> action) {
        visit(root, action);
    }

    private @Nullable Node<K, V> with(@Nullable Node<K, V> node, int shift, K key, @Nullable V value) {
        int hash = key.hashCode();
        List<@Nullable Node<K, V>> children;
        if (node instanceof Branch<K, V> branch) {
            children = new ArrayList<>(branch.children);
        } else if (node instanceof Entry<K, V> other && other.hash != hash) {
            children = new ArrayList<>(Collections.nCopies(WIDTH, null));
            children.set(slot(other.hash, shift), other);
        } else {
            Entry<K, V> chain = value == null ? null : new Entry<>(hash, key, value, null);
            for (Entry<K, V> entry = (Entry<K, V>) node; entry != null; entry = entry.next) {
                chain = entry.key.equals(key) ? chain : new Entry<>(hash, entry.key, entry.value, chain);
            }
            return chain;
        }
        int slot = slot(hash, shift);
        children.set(slot, with(children.get(slot), shift + BITS, key, value));
        return children.stream().allMatch(Objects::isNull) ? null : new Branch<>(children);
    }

    private void visit(@Nullable Node<K, V> node, Consumer<V> action) {
        if (node instanceof Branch<K, V> branch) {
            branch.children.forEach(child -> visit(child, action));
        } else if (node instanceof Entry<K, V> entry) {
            action.accept(entry.value);
            visit(entry.next, action);
        }
    }

    private static int slot(int hash, int shift) {
        return (hash >>> shift) & (WIDTH - 1);
    }
}
