package io.ingotdb.types.regex;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.regex.RegexNode.Preference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads a pattern in any of the syntaxes. */
final class RegexParser {
    private static final int MAX_COUNT = 255;
    /** These two bound the recursion of everything that walks the tree. */
    private static final int MAX_DEPTH = 200;

    private static final int MAX_GROUPS = 1000;
    private static final RegexNode WORD_START =
            new RegexNode.Anchor((before, after) -> before != Neighbour.WORD && after == Neighbour.WORD);
    private static final RegexNode WORD_END =
            new RegexNode.Anchor((before, after) -> before == Neighbour.WORD && after != Neighbour.WORD);
    private final RegexOptions options;
    private final CharacterClasses classes;
    private final PatternText text;
    private final boolean advanced;
    private final boolean basic;
    /** What goes before a parenthesis or a brace to make it special. */
    private final String special;
    /** A group is null until it is closed. */
    private final List<RegexNode.@Nullable Group> groups = new ArrayList<>();

    private int depth;
    private int lookarounds;
    /** A tree, with the options that hold after those that the pattern sets itself. */
    record Parsed(RegexNode tree, int groups, RegexOptions options) {}

    private RegexParser(String pattern, RegexOptions options) {
        this.options = options;
        classes = new CharacterClasses(options);
        text = new PatternText(pattern, classes);
        advanced = options.syntax() == RegexOptions.Syntax.ADVANCED;
        basic = options.syntax() == RegexOptions.Syntax.BASIC;
        special = basic ? "\\" : "";
    }

    static Parsed parse(String pattern, RegexOptions given) {
        RegexOptions options = given;
        int start = 0;
        if (given.syntax() != RegexOptions.Syntax.LITERAL
                && (pattern.startsWith("***=") || pattern.startsWith("***:"))) {
            options = pattern.charAt(3) == '=' ? given.with('q') : given;
            start = 4;
        }
        if (options.syntax() == RegexOptions.Syntax.ADVANCED
                && pattern.startsWith("(?", start)
                && Ascii.isLetter(Ascii.at(pattern, start + 2))) {
            for (start += 2; RegexOptions.LETTERS.indexOf(Ascii.at(pattern, start)) >= 0; start++) {
                options = options.with(pattern.charAt(start));
            }
            if (Ascii.at(pattern, start++) != ')') {
                throw RegexFault.OPTION.error();
            }
        }
        RegexParser parser = new RegexParser(pattern.substring(start), options);
        RegexNode tree = options.syntax() == RegexOptions.Syntax.LITERAL
                ? new RegexNode.Sequence(pattern.substring(start)
                        .codePoints()
                        .mapToObj(parser::literal)
                        .toList())
                : parser.alternatives();
        return new Parsed(tree, parser.groups.size(), options);
    }

    private RegexNode alternatives() {
        List<RegexNode> branches = new ArrayList<>();
        do {
            branches.add(branch());
        } while (!basic && text.accept("|"));
        return branches.size() == 1 ? branches.get(0) : new RegexNode.Choice(branches);
    }

    private RegexNode branch() {
        List<RegexNode> parts = new ArrayList<>();
        for (skipComments(); !endsBranch(); skipComments()) {
            RegexNode constraint = constraint(parts.isEmpty());
            parts.add(constraint == null ? quantified(atom()) : constraint);
        }
        return parts.size() == 1 ? parts.get(0) : new RegexNode.Sequence(parts);
    }

    private void skipComments() {
        for (text.skipLayout(); advanced && text.accept("(?#"); text.skipLayout()) {
            text.skipPast(')');
        }
    }

    private boolean endsBranch() {
        int mark = text.mark();
        boolean closes = text.accept(special + ")");
        text.reset(mark);
        if (closes && depth == 0 && (advanced || basic)) {
            throw RegexFault.PARENTHESES.error();
        }
        return (closes && depth > 0) || text.peek() == PatternText.END || (text.peek() == '|' && !basic);
    }

    private @Nullable RegexNode constraint(boolean first) {
        int mark = text.mark();
        Neighbour lineEdge = options.anchorsAtNewline() ? Neighbour.NEWLINE : Neighbour.EDGE;
        RegexNode found = null;
        if (text.accept("[[:<:]]") || (basic && text.accept("\\<"))) {
            found = WORD_START;
        } else if (text.accept("[[:>:]]") || (basic && text.accept("\\>"))) {
            found = WORD_END;
        } else if ((first || !basic) && text.accept("^")) {
            found = new RegexNode.Anchor((before, after) -> before == Neighbour.EDGE || before == lineEdge);
        } else if (text.accept("$")) {
            found = basic && !endsBranch()
                    ? null
                    : new RegexNode.Anchor((before, after) -> after == Neighbour.EDGE || after == lineEdge);
        } else if (advanced && text.accept("\\")) {
            found = escapedAnchor(text.next());
        } else if (advanced && text.accept("(?")) {
            found = lookaround();
        }
        if (found == null) {
            text.reset(mark);
        }
        return found;
    }

    private static @Nullable RegexNode escapedAnchor(int letter) {
        return switch (letter) {
            case 'A' -> new RegexNode.Anchor((before, after) -> before == Neighbour.EDGE);
            case 'Z' -> new RegexNode.Anchor((before, after) -> after == Neighbour.EDGE);
            case 'm' -> WORD_START;
            case 'M' -> WORD_END;
            case 'y' ->
                new RegexNode.Anchor((before, after) -> (before == Neighbour.WORD) != (after == Neighbour.WORD));
            case 'Y' ->
                new RegexNode.Anchor((before, after) -> (before == Neighbour.WORD) == (after == Neighbour.WORD));
            default -> null;
        };
    }

    private @Nullable RegexNode lookaround() {
        boolean behind = text.accept("<");
        boolean negated = text.accept("!");
        if (!negated && !text.accept("=")) {
            return null;
        }
        lookarounds++;
        RegexNode body = parenthesized();
        lookarounds--;
        return new RegexNode.Lookaround(new Automaton(body, behind, options), behind, negated);
    }

    private RegexNode parenthesized() {
        if (++depth > MAX_DEPTH || groups.size() > MAX_GROUPS) {
            throw RegexFault.TOO_COMPLEX.error();
        }
        RegexNode body = alternatives();
        depth--;
        if (!text.accept(special + ")")) {
            throw RegexFault.PARENTHESES.error();
        }
        return body;
    }

    private RegexNode atom() {
        if (text.accept(special + "(")) {
            return (advanced && text.accept("?:")) || lookarounds > 0 ? parenthesized() : group();
        }
        if (startsBound() || (!basic && "*+?".indexOf(text.peek()) >= 0)) {
            throw RegexFault.QUANTIFIER.error();
        }
        int c = text.next();
        return switch (c) {
            case '.' -> new RegexNode.OneOf(classes.allBut(none -> false));
            case '[' -> new RegexNode.OneOf(text.bracket());
            case '\\' -> escape();
            default -> literal(c);
        };
    }

    private RegexNode group() {
        groups.add(null);
        int number = groups.size();
        RegexNode.Group group = new RegexNode.Group(number, parenthesized());
        groups.set(number - 1, group);
        return group;
    }

    private RegexNode literal(int c) {
        return new RegexNode.OneOf(classes.range(c, c));
    }

    private RegexNode escape() {
        int mark = text.mark();
        if (text.peek() == PatternText.END) {
            throw RegexFault.ESCAPE.error();
        }
        if ((advanced || basic) && text.peek() != '0' && Ascii.isDigit(text.peek())) {
            int number = text.number(10, 1, basic ? 1 : Integer.MAX_VALUE);
            if (number <= Math.max(9, groups.size())) {
                return backReference(number);
            }
            text.reset(mark);
        }
        int c = text.next();
        if (!advanced) {
            return literal(c);
        }
        IntPredicate shorthand = classes.shorthand(c);
        if (shorthand != null) {
            return new RegexNode.OneOf(shorthand);
        }
        text.reset(mark);
        return literal(text.escapedCharacter());
    }

    private RegexNode backReference(int number) {
        RegexNode.Group group = number <= groups.size() && lookarounds == 0 ? groups.get(number - 1) : null;
        if (group == null) {
            throw RegexFault.BACK_REFERENCE.error();
        }
        return new RegexNode.BackReference(group, 1, 1, Preference.NONE);
    }
    /** Consumes the opening of a bound, if one is next. */
    private boolean startsBound() {
        int mark = text.mark();
        if (text.accept(special + "{")) {
            text.skipLayout();
            if (basic || Ascii.isDigit(text.peek())) {
                return true;
            }
        }
        text.reset(mark);
        return false;
    }

    private RegexNode quantified(RegexNode atom) {
        skipComments();
        if (text.accept("*")) {
            return repeat(atom, 0, RegexNode.UNBOUNDED, true);
        }
        if (!basic && text.accept("+")) {
            return repeat(atom, 1, RegexNode.UNBOUNDED, true);
        }
        if (!basic && text.accept("?")) {
            return repeat(atom, 0, 1, true);
        }
        if (!startsBound()) {
            return atom;
        }
        int min = count();
        boolean ranged = text.accept(",");
        text.skipLayout();
        int max;
        if (!ranged) {
            max = min;
        } else if (Ascii.isDigit(text.peek())) {
            max = count();
        } else {
            max = RegexNode.UNBOUNDED;
        }
        if (text.peek() == PatternText.END) {
            throw RegexFault.BRACES.error();
        }
        if (min > max || !text.accept(special + "}")) {
            throw RegexFault.COUNT.error();
        }
        return repeat(atom, min, max, ranged);
    }

    private int count() {
        int count = text.number(10, 0, Integer.MAX_VALUE);
        if (count > MAX_COUNT) {
            throw RegexFault.COUNT.error();
        }
        text.skipLayout();
        return count;
    }
    /** A fixed count leaves the preference to the atom. */
    private RegexNode repeat(RegexNode atom, int min, int max, boolean ranged) {
        boolean reluctant = advanced && text.accept("?");
        Preference preference;
        if (!ranged) {
            preference = atom.preference();
        } else if (reluctant) {
            preference = Preference.SHORTER;
        } else {
            preference = Preference.LONGER;
        }
        if (max == 0) {
            return new RegexNode.Sequence(List.of());
        }
        return atom instanceof RegexNode.BackReference reference && reference.min() == 1 && reference.max() == 1
                ? new RegexNode.BackReference(reference.group(), min, max, preference)
                : new RegexNode.Repeat(atom, min, max, preference);
    }
}
