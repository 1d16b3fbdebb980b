package io.ingotdb.types.regex;

/** How a pattern is read and matched.
 *
 * @param stopsAtNewline whether a dot and a negated bracket refuse a newline
 * @param anchorsAtNewline whether {@code ^} and {@code $} match around each newline
 * @param asciiOnly whether classes and case know only ASCII, as in the collation "C"
 */
public record RegexOptions(
        Syntax syntax,
        boolean ignoresCase,
        boolean expanded,
        boolean stopsAtNewline,
        boolean anchorsAtNewline,
        boolean asciiOnly) {
    public static final RegexOptions DEFAULT = new RegexOptions(Syntax.ADVANCED, false, false, false, false, false);
    public static final RegexOptions ASCII = new RegexOptions(Syntax.ADVANCED, false, false, false, false, true);
    /** The letters of flags and of embedded options. */
    public static final String LETTERS = "bceimnpqstwx";
    /** The flavours of pattern. */
    public enum Syntax {
        ADVANCED,
        EXTENDED,
        BASIC,
        LITERAL
    }
    /** Applies one of the {@link #LETTERS}. */
    public RegexOptions with(int letter) {
        boolean aboutNewlines = "mnpsw".indexOf(letter) >= 0;
        Syntax chosen = switch (letter) {
            case 'b' -> Syntax.BASIC;
            case 'e' -> Syntax.EXTENDED;
            case 'q' -> Syntax.LITERAL;
            default -> syntax;
        };
        return new RegexOptions(
                chosen,
                letter == 'i' || (ignoresCase && letter != 'c'),
                letter == 'x' || (expanded && letter != 't'),
                aboutNewlines ? "mnp".indexOf(letter) >= 0 : stopsAtNewline,
                aboutNewlines ? "mnw".indexOf(letter) >= 0 : anchorsAtNewline,
                asciiOnly);
    }
}
