package io.ingotdb.types.regex;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** A part of a parsed pattern. */
sealed interface RegexNode {
    int UNBOUNDED = Integer.MAX_VALUE;

    /** Whether a part would rather match much or little. */
    enum Preference {
        NONE,
        LONGER,
        SHORTER
    }

    default List<RegexNode> children() {
        return List.of();
    }
    /** That of the first part that has one. */
    default Preference preference() {
        for (RegexNode child : children()) {
            Preference preference = child.preference();
            if (preference != Preference.NONE) {
                return preference;
            }
        }
        return Preference.NONE;
    }

    default boolean contains(Predicate<RegexNode> test) {
        for (RegexNode child : children()) {
            if (child.contains(test)) {
                return true;
            }
        }
        return test.test(this);
    }
    /** One character of a set. */
    record OneOf(IntPredicate members) implements RegexNode {}
    /** A condition on the characters on either side of a position. */
    record Anchor(BiPredicate<Neighbour, Neighbour> holds) implements RegexNode {}
    /** A condition on the text that follows or precedes a position. */
    record Lookaround(Automaton automaton, boolean behind, boolean negated) implements RegexNode {}
    /** Capturing parentheses. */
    record Group(int number, RegexNode body) implements RegexNode {
        @Override
        public List<RegexNode> children() {
            return List.of(body);
        }
    }
    /** The same text as a group matched, so many times. */
    record BackReference(Group group, int min, int max, Preference preference) implements RegexNode {}
    /** Parts that follow each other. */
    record Sequence(List<RegexNode> children) implements RegexNode {}
    /** Alternatives. */
    record Choice(List<RegexNode> children) implements RegexNode {
        @Override
        public Preference preference() {
            return Preference.LONGER;
        }
    }
    /** A quantified part. */
    record Repeat(RegexNode body, int min, int max, Preference preference) implements RegexNode {
        @Override
        public List<RegexNode> children() {
            return List.of(body);
        }
    }
}
