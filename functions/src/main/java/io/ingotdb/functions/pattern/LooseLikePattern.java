package io.ingotdb.functions.pattern;

import io.ingotdb.types.Collation;
import io.ingotdb.types.Environment;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A pattern of LIKE under a nondeterministic collation, in which each run of literal characters matches whatever the collation calls equal to it. */
record LooseLikePattern(List<String> pieces, Comparator<String> order) {
    private static final Pattern PIECE = Pattern.compile("[%_]|(?:[^%_\\\\]|\\\\.)++|\\\\", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)", Pattern.DOTALL);

    static LooseLikePattern of(String pattern, Collation collation) {
        List<String> pieces =
                PIECE.matcher(pattern).results().map(MatchResult::group).toList();
        if (pieces.contains("\\")) {
            throw LikePattern.danglingEscape();
        }
        return new LooseLikePattern(pieces, collation.comparator());
    }
    /** Follows every position that the pieces so far can reach. */
    boolean matches(String text, Environment environment) {
        int[] characters = text.codePoints().toArray();
        BitSet reached = new BitSet();
        reached.set(0);
        for (String piece : pieces) {
            String literal = ESCAPE.matcher(piece).replaceAll("$1");
            BitSet next = new BitSet();
            reached.stream().forEach(start -> {
                environment.checkInterrupt();
                for (int end = start; end <= characters.length; end++) {
                    if (piece.equals("%")
                            || (piece.equals("_")
                                    ? end == start + 1
                                    : order.compare(new String(characters, start, end - start), literal) == 0)) {
                        next.set(end);
                    }
                }
            });
            reached = next;
        }
        return reached.get(characters.length);
    }
}
