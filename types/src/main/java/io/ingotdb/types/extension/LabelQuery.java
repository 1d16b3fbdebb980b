package io.ingotdb.types.extension;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value of {@code lquery} or {@code ltxtquery}: a test of paths, and its text form. */
public final class LabelQuery {
    private static final int MAX_DEPTH = 500;
    private final String text;
    private final Predicate<List<String>> test;

    private final boolean ofWords;

    private LabelQuery(String text, Predicate<List<String>> test) {
        this(text, test, true);
    }

    private LabelQuery(String text, Predicate<List<String>> test, boolean ofWords) {
        this.text = text;
        this.test = test;
        this.ofWords = ofWords;
    }
    /** Whether it is an {@code ltxtquery}. */
    public boolean isOfWords() {
        return ofWords;
    }

    public boolean matches(LabelPath path) {
        return test.test(path.labels());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LabelQuery query && text.equals(query.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    /** One item of an {@code lquery}. A star has no alternatives. */
    private record Level(List<LabelPattern> alternatives, boolean negated, boolean counted, int min, int max) {
        boolean accepts(String label) {
            return alternatives.isEmpty()
                    || negated != alternatives.stream().anyMatch(pattern -> pattern.matches(label));
        }

        @Override
        public String toString() {
            String name;
            if (alternatives.isEmpty()) {
                name = "*";
            } else {
                name = alternatives.stream()
                        .map(LabelPattern::toString)
                        .collect(Collectors.joining("|", negated ? "!" : "", ""));
            }
            String range;
            if (min == max) {
                range = String.valueOf(min);
            } else {
                range = (min == 0 ? "" : String.valueOf(min)) + ","
                        + (max == LabelPath.MAX_LABELS ? "" : String.valueOf(max));
            }
            return !counted || (alternatives.isEmpty() && range.equals(",")) ? name : name + "{" + range + "}";
        }
    }
    /** Reads an {@code lquery}, which describes a whole path level by level. */
    public static LabelQuery ofLevels(String text) {
        LabelReader reader = new LabelReader(text, "lquery");
        List<Level> levels = new ArrayList<>();
        do {
            levels.add(level(reader));
        } while (reader.accept('.'));
        reader.expectEnd();
        return new LabelQuery(
                levels.stream().map(Level::toString).collect(Collectors.joining(".")),
                labels -> fits(levels, labels),
                false);
    }

    private static Level level(LabelReader reader) {
        List<LabelPattern> alternatives = new ArrayList<>();
        boolean star = reader.accept('*');
        boolean negated = !star && reader.accept('!');
        for (boolean more = !star; more; more = reader.accept('|')) {
            alternatives.add(reader.pattern());
        }
        if (!reader.accept('{')) {
            return new Level(alternatives, negated, false, star ? 0 : 1, star ? LabelPath.MAX_LABELS : 1);
        }
        int min = reader.number(-1);
        int max = reader.accept(',') ? reader.number(LabelPath.MAX_LABELS) : min;
        if (max < Math.max(min, 0)) {
            throw reader.syntaxError();
        }
        reader.expect('}');
        return new Level(alternatives, negated, true, Math.max(min, 0), max);
    }
    /** Follows every depth that the levels so far can reach. */
    private static boolean fits(List<Level> levels, List<String> labels) {
        BitSet depths = new BitSet();
        depths.set(0);
        for (Level level : levels) {
            BitSet next = new BitSet();
            depths.stream().forEach(start -> {
                int count = 0;
                while (count < level.max()
                        && start + count < labels.size()
                        && level.accepts(labels.get(start + count))) {
                    count++;
                }
                if (count >= level.min()) {
                    next.set(start + level.min(), start + count + 1);
                }
            });
            depths = next;
        }
        return depths.get(labels.size());
    }

    /** Reads an {@code ltxtquery}, a Boolean expression about the labels that occur anywhere in a path. */
    public static LabelQuery ofWords(String text) {
        LabelReader reader = new LabelReader(text, "ltxtquery");
        LabelQuery query = disjunction(reader, 0).bare();
        reader.expectEnd();
        return query;
    }
    /** A part of an {@code ltxtquery}, and its outermost binary operator or a space. */
    private record Clause(LabelQuery bare, char operator) {
        String grouped(String operators) {
            return operators.indexOf(operator) < 0 ? bare.text : "( " + bare.text + " )";
        }

        Clause join(char symbol, Clause right) {
            return new Clause(
                    new LabelQuery(
                            grouped("|") + " " + symbol + " " + right.grouped("|"),
                            symbol == '|' ? bare.test.or(right.bare.test) : bare.test.and(right.bare.test)),
                    symbol);
        }
    }

    private static Clause disjunction(LabelReader reader, int depth) {
        Clause clause = conjunction(reader, depth);
        while (reader.accept('|')) {
            clause = clause.join('|', conjunction(reader, depth));
        }
        return clause;
    }

    private static Clause conjunction(LabelReader reader, int depth) {
        Clause clause = operand(reader, depth);
        while (reader.accept('&')) {
            clause = clause.join('&', operand(reader, depth));
        }
        return clause;
    }

    private static Clause operand(LabelReader reader, int depth) {
        if (depth > MAX_DEPTH) {
            throw new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded");
        }
        reader.skipSpaces();
        Clause clause;
        if (reader.accept('!')) {
            Clause negated = operand(reader, depth + 1);
            clause = new Clause(
                    new LabelQuery(
                            "!" + negated.grouped("|&!"), negated.bare().test.negate()),
                    '!');
        } else if (reader.accept('(')) {
            clause = disjunction(reader, depth + 1);
            reader.expect(')');
        } else {
            LabelPattern pattern = reader.pattern();
            clause = new Clause(
                    new LabelQuery(pattern.toString(), labels -> labels.stream().anyMatch(pattern::matches)), ' ');
        }
        reader.skipSpaces();
        return clause;
    }
}
