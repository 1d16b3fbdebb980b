package io.ingotdb.types.regex;

import io.ingotdb.types.Environment;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text that is being searched. Positions count Java's chars. */
public final class Subject {
    private static final int STEPS_BETWEEN_CHECKS = 1 << 16;
    private final String text;
    private final Environment environment;
    private @Nullable Map<Automaton, BitSet> endsBehind;
    private long steps;
    /** The environment can cancel the search. */
    public Subject(String text, Environment environment) {
        this.text = text;
        this.environment = environment;
    }

    String text() {
        return text;
    }

    int length() {
        return text.length();
    }

    int at(int position) {
        return position < text.length() ? text.codePointAt(position) : -1;
    }

    int before(int position) {
        return position > 0 ? text.codePointBefore(position) : -1;
    }
    /** The position after the next character, which is past the length at the end. */
    int after(int position) {
        return position + Character.charCount(at(position));
    }

    void checkInterrupt() {
        environment.checkInterrupt();
    }

    void spend(int count) {
        steps += count;
        if (steps > STEPS_BETWEEN_CHECKS) {
            steps = 0;
            checkInterrupt();
        }
    }

    boolean satisfies(RegexNode.Lookaround condition, int position) {
        Automaton automaton = condition.automaton();
        return condition.negated()
                != (condition.behind()
                        ? ends(automaton).get(position)
                        : automaton.shortest(this, position) != Automaton.NO_MATCH);
    }

    private BitSet ends(Automaton automaton) {
        Map<Automaton, BitSet> known = endsBehind == null ? new HashMap<>() : endsBehind;
        endsBehind = known;
        BitSet ends = known.get(automaton);
        if (ends == null) {
            ends = automaton.lengths(this, 0, length());
            known.put(automaton, ends);
        }
        return ends;
    }
}
