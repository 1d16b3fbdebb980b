package io.ingotdb.types.regex;

/** All that an anchor needs to know about what lies on one side of a position. */
enum Neighbour {
    EDGE,
    NEWLINE,
    WORD,
    OTHER;

    static Neighbour of(int c, boolean asciiOnly) {
        if (c < 0) {
            return EDGE;
        } else if (c == '\n') {
            return NEWLINE;
        }
        return (c < 128 || !asciiOnly) && CharacterClasses.isWord(c) ? WORD : OTHER;
    }
}
