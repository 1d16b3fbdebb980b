package io.ingotdb.types.regex;

/** All that an anchor needs to know about what lies on one side of a position. */
enum Neighbour {
    EDGE,
    NEWLINE,
    WORD,
    OTHER;

    static Neighbour of(int c, boolean asciiOnly) {
        return c < 0
                ? EDGE
                : c == '\n' ? NEWLINE : (c < 128 || !asciiOnly) && CharacterClasses.isWord(c) ? WORD : OTHER;
    }
}
