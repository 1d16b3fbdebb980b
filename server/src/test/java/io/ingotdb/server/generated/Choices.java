package io.ingotdb.server.generated;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * The decisions that a generator takes. They are recorded, so that a case can be made again with some left out, and a
 * decision that is missing is 0. Generators put their simplest alternative first, so fewer decisions make a smaller case.
 */
final class Choices {
    private final IntUnaryOperator source;
    private final List<Integer> made = new ArrayList<>();

    private Choices(IntUnaryOperator source) {
        this.source = source;
    }

    static Choices seeded(long seed) {
        return new Choices(new SplittableRandom(seed)::nextInt);
    }

    static Choices replaying(List<Integer> decisions) {
        Iterator<Integer> next = decisions.iterator();
        return new Choices(bound -> next.hasNext() ? next.next() % bound : 0);
    }

    List<Integer> made() {
        return made;
    }

    int below(int bound) {
        int decision = source.applyAsInt(bound);
        made.add(decision);
        return decision;
    }

    boolean oneIn(int times) {
        return below(times) == times - 1;
    }

    <T> T among(List<T> alternatives) {
        return alternatives.get(below(alternatives.size()));
    }

    String among(String... alternatives) {
        return among(List.of(alternatives));
    }
}
