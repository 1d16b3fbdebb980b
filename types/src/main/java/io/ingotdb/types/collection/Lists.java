package io.ingotdb.types.collection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The commonest list operations as plain loops. Unlike a stream pipeline, they are cheap before the JIT has seen them. */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(List<? extends T> items, Function<T, R> change) {
        if (items.isEmpty()) {
            return List.of();
        }
        List<R> changed = new ArrayList<>(items.size());
        for (T item : items) {
            changed.add(change.apply(item));
        }
        return changed;
    }

    public static <T> List<T> filter(List<? extends T> items, Predicate<T> test) {
        List<T> kept = new ArrayList<>();
        for (T item : items) {
            if (test.test(item)) {
                kept.add(item);
            }
        }
        return kept;
    }

    public static <T> @Nullable T first(Iterable<? extends T> items, Predicate<T> test) {
        for (T item : items) {
            if (test.test(item)) {
                return item;
            }
        }
        return null;
    }

    public static <T> boolean any(Iterable<? extends T> items, Predicate<T> test) {
        for (T item : items) {
            if (test.test(item)) {
                return true;
            }
        }
        return false;
    }

    public static <T> boolean all(Iterable<? extends T> items, Predicate<T> test) {
        for (T item : items) {
            if (!test.test(item)) {
                return false;
            }
        }
        return true;
    }

    /** A new list, which the caller may change. */
    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
