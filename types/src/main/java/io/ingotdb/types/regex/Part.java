package io.ingotdb.types.regex;

import io.ingotdb.types.regex.RegexNode.Preference;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A part of a pattern that can divide what it matched among its groups. Earlier parts have their preference first. */
final class Part {
    /** Sets the groups for a stretch that the part's automaton accepts. Only a back reference can make it fail. */
    private interface Division {
        boolean divide(Match match, int from, int to);
    }

    private static final Division UNDIVIDED = (match, from, to) -> true;
    private final RegexNode node;
    private final RegexOptions options;
    private final boolean prefersShorter;
    private final int[] groups;
    private final Division division;
    private @Nullable Automaton automaton;

    Part(RegexNode node, RegexOptions options) {
        this(node, options, needsDividing(node));
    }

    private Part(RegexNode node, RegexOptions options, boolean divided) {
        this.node = node;
        this.options = options;
        prefersShorter = node.preference() == Preference.SHORTER;
        groups = divided ? groupsOf(node, IntStream.builder()).build().toArray() : new int[0];
        division = divided ? division(node, options) : UNDIVIDED;
    }

    private static boolean needsDividing(RegexNode node) {
        return node.contains(part -> part instanceof RegexNode.Group || part instanceof RegexNode.BackReference);
    }

    private static IntStream.Builder groupsOf(RegexNode node, IntStream.Builder numbers) {
        if (node instanceof RegexNode.Group group) {
            numbers.add(group.number());
        }
        for (RegexNode child : node.children()) {
            groupsOf(child, numbers);
        }
        return numbers;
    }

    private Automaton automaton() {
        if (automaton == null) {
            automaton = new Automaton(node, false, options);
        }
        return automaton;
    }

    boolean divide(Match match, int from, int to) {
        match.subject().spend(1);
        match.clear(groups);
        boolean divided = division.divide(match, from, to);
        if (!divided) {
            match.clear(groups);
        }
        return divided;
    }

    private boolean spans(Match match, int from, int to) {
        return automaton().longest(match.subject(), from, to) == to;
    }
    /** The positions at which a match can end, the preferred one first. */
    Ends ends(Subject subject, int from, int limit) {
        return new Ends(automaton().lengths(subject, from, limit), from, prefersShorter);
    }
    /** The ends that have not been tried. */
    record Ends(BitSet lengths, int from, boolean ascending) {
        boolean isEmpty() {
            return lengths.isEmpty();
        }

        int take() {
            int length = ascending ? lengths.nextSetBit(0) : lengths.length() - 1;
            lengths.clear(length);
            return from + length;
        }
    }

    private static Division division(RegexNode node, RegexOptions options) {
        if (node instanceof RegexNode.Group group) {
            Part body = new Part(group.body(), options);
            return (match, from, to) -> {
                match.set(group.number(), from, to);
                return body.divide(match, from, to);
            };
        }
        if (node instanceof RegexNode.BackReference reference) {
            return (match, from, to) -> repeats(reference, options, match, from, to);
        }
        if (node instanceof RegexNode.Repeat repeat) {
            return repetition(repeat, options);
        }
        if (node instanceof RegexNode.Choice) {
            List<Part> branches = node.children().stream()
                    .map(branch -> new Part(branch, options))
                    .toList();
            return (match, from, to) -> branches.stream()
                    .anyMatch(branch -> branch.spans(match, from, to) && branch.divide(match, from, to));
        }
        List<RegexNode> parts = node.children();
        int split = Math.max(1, plainPrefix(parts));
        return concatenation(
                new Part(sequence(parts.subList(0, split)), options),
                new Part(sequence(parts.subList(split, parts.size())), options));
    }

    private static RegexNode sequence(List<RegexNode> parts) {
        return parts.size() == 1 ? parts.get(0) : new RegexNode.Sequence(List.copyOf(parts));
    }
    /** How many leading parts act as one, because they have no groups and agree in their preference. */
    private static int plainPrefix(List<RegexNode> parts) {
        boolean longer = false;
        boolean shorter = false;
        int count = 0;
        for (RegexNode part : parts) {
            longer |= part.contains(inner -> inner.preference() == Preference.LONGER);
            shorter |= part.contains(inner -> inner.preference() == Preference.SHORTER);
            if (needsDividing(part) || (longer && shorter)) {
                break;
            }
            count++;
        }
        return count;
    }

    private static Division concatenation(Part left, Part right) {
        return (match, from, to) -> {
            for (Ends ends = left.ends(match.subject(), from, to); !ends.isEmpty(); ) {
                int middle = ends.take();
                if (right.spans(match, middle, to)
                        && left.divide(match, from, middle)
                        && right.divide(match, middle, to)) {
                    return true;
                }
            }
            return false;
        };
    }
    /** The groups keep what they matched in the last round. */
    private static Division repetition(RegexNode.Repeat repeat, RegexOptions options) {
        Part body = new Part(repeat.body(), options);
        if (repeat.min() == 0 || repeat.contains(RegexNode.BackReference.class::isInstance)) {
            return (match, from, to) -> body.iterate(repeat, match, from, to) || (from == to && repeat.min() == 0);
        }
        int rounds = repeat.max() == RegexNode.UNBOUNDED ? RegexNode.UNBOUNDED : repeat.max() - 1;
        return concatenation(
                new Part(
                        new RegexNode.Repeat(repeat.body(), repeat.min() - 1, rounds, repeat.preference()),
                        options,
                        false),
                body);
    }
    /** Cuts the stretch into rounds, of which only those that the minimum needs may be empty. */
    private boolean iterate(RegexNode.Repeat repeat, Match match, int from, int to) {
        if (from == to && repeat.min() == 0 && prefersShorter) {
            return false;
        }
        Deque<Ends> rounds = new ArrayDeque<>(List.of(ends(match.subject(), from, to)));
        while (!rounds.isEmpty()) {
            Ends round = rounds.element();
            if (round.isEmpty()) {
                rounds.pop();
                continue;
            }
            int end = round.take();
            int missing = repeat.min() - rounds.size();
            boolean last = end == to && missing <= 0;
            boolean continues =
                    rounds.size() < repeat.max() && (end > round.from() || (missing > 0 && missing >= to - end));
            if ((last || continues) && divide(match, round.from(), end)) {
                if (last) {
                    return true;
                }
                rounds.push(ends(match.subject(), end, to));
            }
        }
        match.clear(groups);
        return false;
    }

    private static boolean repeats(
            RegexNode.BackReference reference, RegexOptions options, Match match, int from, int to) {
        String earlier = match.group(reference.group().number());
        if (earlier == null || earlier.isEmpty()) {
            return earlier != null && from == to;
        }
        int count = 0;
        int position = from;
        for (;
                position < to
                        && match.subject()
                                .text()
                                .regionMatches(options.ignoresCase(), position, earlier, 0, earlier.length());
                position += earlier.length()) {
            count++;
        }
        return position == to && count >= reference.min() && count <= reference.max();
    }
}
