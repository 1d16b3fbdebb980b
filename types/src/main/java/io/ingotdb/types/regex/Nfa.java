package io.ingotdb.types.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Thompson's automaton for a tree. It ignores groups, and lets a back reference match anything that its group could. */
final class Nfa {
    private static final int ACCEPT = 0;
    private static final int NONE = -1;
    private static final int MAX_STATES = 200_000;
    /** Goes to {@code next} over a character, or where a condition holds; or, without a test, to either successor. */
    private record Edge(@Nullable RegexNode test, int next, int other) {}

    private final List<Edge> edges = new ArrayList<>();
    private final int start;
    private boolean looksAround;

    Nfa(RegexNode tree) {
        add(null, NONE, NONE);
        start = build(tree, ACCEPT, true);
    }

    int start() {
        return start;
    }
    /** Whether a step can depend on more than the neighbouring characters. */
    boolean looksAround() {
        return looksAround;
    }
    /** The states after a character, and whether a match ends before it. */
    record Step(BitSet states, boolean accepted, Neighbour behind) {}
    /** Steps over a character, which is negative at the end of the text. */
    Step step(BitSet states, int c, Neighbour kind, Predicate<RegexNode> holds) {
        BitSet reached = (BitSet) states.clone();
        BitSet after = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>();
        states.stream().forEach(pending::push);
        while (!pending.isEmpty()) {
            Edge edge = edges.get(pending.pop());
            if (edge.test() instanceof RegexNode.OneOf set) {
                if (c >= 0 && set.members().test(c)) {
                    after.set(edge.next());
                }
            } else if (edge.test() == null || holds.test(edge.test())) {
                reach(edge.next(), reached, pending);
                reach(edge.other(), reached, pending);
            }
        }
        return new Step(after, reached.get(ACCEPT), kind);
    }

    private static void reach(int state, BitSet reached, Deque<Integer> pending) {
        if (state != NONE && !reached.get(state)) {
            reached.set(state);
            pending.push(state);
        }
    }

    private int add(@Nullable RegexNode test, int next, int other) {
        if (edges.size() == MAX_STATES) {
            throw RegexFault.TOO_COMPLEX.error();
        }
        edges.add(new Edge(test, next, other));
        return edges.size() - 1;
    }
    /** Returns the state from which the node leads to {@code next}. */
    private int build(RegexNode node, int next, boolean constrained) {
        if (node instanceof RegexNode.Repeat repeat) {
            return repeat(repeat.body(), repeat.min(), repeat.max(), next, constrained);
        }
        if (node instanceof RegexNode.BackReference reference) {
            return repeat(reference.group(), reference.min(), reference.max(), next, false);
        }
        if (node instanceof RegexNode.Anchor
                || node instanceof RegexNode.Lookaround
                || node instanceof RegexNode.OneOf) {
            looksAround |= node instanceof RegexNode.Lookaround;
            return add(constrained || node instanceof RegexNode.OneOf ? node : null, next, NONE);
        }
        boolean choice = node instanceof RegexNode.Choice;
        int entry = choice ? NONE : next;
        List<RegexNode> children = node.children();
        for (int i = children.size() - 1; i >= 0; i--) {
            entry = choice
                    ? add(null, build(children.get(i), next, constrained), entry)
                    : build(children.get(i), entry, constrained);
        }
        return children.isEmpty() ? add(null, next, NONE) : entry;
    }

    private int repeat(RegexNode body, int min, int max, int next, boolean constrained) {
        int entry = next;
        int copies = min;
        if (max == RegexNode.UNBOUNDED) {
            int loop = add(null, NONE, NONE);
            int again = build(body, loop, constrained);
            edges.set(loop, new Edge(null, again, next));
            entry = min == 0 ? loop : again;
            copies--;
        } else {
            for (int i = min; i < max; i++) {
                entry = add(null, build(body, entry, constrained), next);
            }
        }
        for (int i = 0; i < copies; i++) {
            entry = build(body, entry, constrained);
        }
        return entry;
    }
}
