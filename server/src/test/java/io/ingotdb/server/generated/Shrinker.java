package io.ingotdb.server.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Makes a failing case small. */
final class Shrinker {
    private Shrinker() {}

    /** Leaves out runs of items, long ones first, for as long as the rest still fails. */
    static <T> List<T> withoutNeedless(List<T> items, Predicate<List<T>> fails) {
        List<T> smallest = items;
        for (int length = Math.max(1, items.size() / 2); length > 0; length = length / 2) {
            for (int end = smallest.size(); end >= length; end -= length) {
                List<T> candidate = new ArrayList<>(smallest);
                candidate.subList(end - length, end).clear();
                if (fails.test(candidate)) {
                    smallest = candidate;
                }
            }
        }
        return smallest;
    }

    /** Leaves out decisions, and takes the simplest alternative for others, until neither helps. */
    static List<Integer> simplest(List<Integer> decisions, Predicate<List<Integer>> fails) {
        List<Integer> smallest = withoutNeedless(decisions, fails);
        for (int i = 0; i < smallest.size(); i++) {
            List<Integer> candidate = new ArrayList<>(smallest);
            if (candidate.set(i, 0) != 0 && fails.test(candidate)) {
                smallest = candidate;
            }
        }
        return smallest.equals(decisions) ? smallest : simplest(smallest, fails);
    }
}
