package io.ingotdb.types.regex;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A deterministic automaton whose states are made when a text first reaches them. Not safe for several threads. */
final class Automaton {
    static final int NO_MATCH = -1;
    private static final int MAX_CACHED_STATES = 1000;
    /** The end of the text and the ASCII characters, whose transitions are in an array. */
    private static final int DIRECT = 129;

    private final Nfa nfa;
    private final boolean floating;
    private final boolean asciiOnly;
    private final Map<Nfa.Step, State> states = new HashMap<>();
    private final Map<Neighbour, State> initial = new EnumMap<>(Neighbour.class);

    private static final class State {
        final Nfa.Step step;
        final boolean accepted;
        final boolean idle;
        final @Nullable State[] direct = new State[DIRECT];
        final Map<Integer, State> others = new HashMap<>();

        State(Nfa.Step step) {
            this.step = step;
            accepted = step.accepted();
            idle = step.states().isEmpty();
        }
    }
    /** Matches of a floating automaton may start anywhere from the first position on. */
    Automaton(RegexNode tree, boolean floating, RegexOptions options) {
        nfa = new Nfa(tree);
        this.floating = floating;
        asciiOnly = options.asciiOnly();
    }
    /** The end of the shortest match. */
    int shortest(Subject subject, int from) {
        return run(subject, from, subject.length(), true, null);
    }
    /** The end of the longest match that stays within the limit. */
    int longest(Subject subject, int from, int limit) {
        return run(subject, from, limit, false, null);
    }
    /** The lengths of all the matches that stay within the limit. */
    BitSet lengths(Subject subject, int from, int limit) {
        BitSet lengths = new BitSet();
        run(subject, from, limit, false, lengths);
        return lengths;
    }

    /** For a floating automaton: a position before which no match starts, if there is any match. */
    int earliestStart(Subject subject, int from) {
        State state = initial(subject, from);
        int start = from;
        int position = from;
        while (position <= subject.length() && !state.accepted) {
            start = state.idle ? position : start;
            int c = subject.at(position);
            state = next(state, c, subject, position);
            position += Character.charCount(c);
        }
        subject.spend(position - from);
        return state.accepted ? start : NO_MATCH;
    }

    private State next(State state, int c, Subject subject, int position) {
        State known = c + 1 < DIRECT ? state.direct[c + 1] : state.others.get(c);
        return known == null ? advance(state, c, subject, position) : known;
    }

    private int run(Subject subject, int from, int limit, boolean stopAtFirst, @Nullable BitSet lengths) {
        State state = initial(subject, from);
        int end = NO_MATCH;
        int position = from;
        while (position <= limit) {
            int c = subject.at(position);
            state = next(state, c, subject, position);
            if (state.accepted) {
                end = position;
                if (lengths != null) {
                    lengths.set(position - from);
                }
            }
            if ((state.accepted && stopAtFirst) || (state.idle && !floating)) {
                break;
            }
            position += Character.charCount(c);
        }
        subject.spend(position - from + 1);
        return end;
    }

    private State initial(Subject subject, int position) {
        Neighbour behind = Neighbour.of(subject.before(position), asciiOnly);
        State state = initial.get(behind);
        if (state == null) {
            BitSet start = new BitSet();
            start.set(nfa.start());
            state = intern(new Nfa.Step(start, false, behind));
            initial.put(behind, state);
        }
        return state;
    }

    private State advance(State state, int c, Subject subject, int position) {
        subject.checkInterrupt();
        BitSet active = (BitSet) state.step.states().clone();
        if (floating) {
            active.set(nfa.start());
        }
        Neighbour ahead = Neighbour.of(c, asciiOnly);
        State next = intern(nfa.step(
                active,
                c,
                ahead,
                test -> test instanceof RegexNode.Anchor anchor
                        ? anchor.holds().test(state.step.behind(), ahead)
                        : subject.satisfies((RegexNode.Lookaround) test, position)));
        if (!nfa.looksAround()) {
            if (c + 1 < DIRECT) {
                state.direct[c + 1] = next;
            } else {
                state.others.put(c, next);
            }
        }
        return next;
    }

    private State intern(Nfa.Step step) {
        if (states.size() == MAX_CACHED_STATES) {
            states.clear();
            initial.clear();
        }
        return states.computeIfAbsent(step, State::new);
    }
}
