package io.ingotdb.types.regex;

import org.jspecify.annotations.Nullable;

/** A compiled regular expression. It learns as it runs, so it is not safe for several threads. */
public final class Regex {
    private final int groups;
    private final boolean hasBackReferences;
    private final Automaton search;
    private final Part whole;
    /** Fails with 2201B if the pattern is malformed. */
    public Regex(String pattern, RegexOptions options) {
        RegexParser.Parsed parsed = RegexParser.parse(pattern, options);
        groups = parsed.groups();
        hasBackReferences = parsed.tree().contains(RegexNode.BackReference.class::isInstance);
        search = new Automaton(parsed.tree(), true, parsed.options());
        whole = new Part(parsed.tree(), parsed.options());
    }
    /** Fails if the pattern is malformed. */
    public static void check(String pattern, RegexOptions options) {
        RegexParser.parse(pattern, options);
    }
    /** The number of capturing groups. */
    public int groups() {
        return groups;
    }

    public boolean occursIn(Subject subject) {
        return hasBackReferences ? find(subject, 0) != null : search.shortest(subject, 0) != Automaton.NO_MATCH;
    }
    /** The first match that starts at or after a position. Anchors still see the whole text. */
    public @Nullable Match find(Subject subject, int from) {
        int earliest = from > subject.length() ? Automaton.NO_MATCH : search.earliestStart(subject, from);
        if (earliest == Automaton.NO_MATCH) {
            return null;
        }
        Match match = new Match(subject, groups);
        for (int start = earliest; start <= subject.length(); start = subject.after(start)) {
            for (Part.Ends ends = whole.ends(subject, start, subject.length()); !ends.isEmpty(); ) {
                int end = ends.take();
                if (whole.divide(match, start, end)) {
                    match.set(0, start, end);
                    return match;
                }
            }
        }
        return null;
    }
}
