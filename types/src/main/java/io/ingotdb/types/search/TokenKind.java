package io.ingotdb.types.search;

import java.net.URL;
import java.util.Locale;

/** What the parser can find in a document, with PostgreSQL's numbers. In lower case, a constant's name is its alias. */
public enum TokenKind {
    ASCIIWORD(1, "Word, all ASCII"),
    WORD(2, "Word, all letters"),
    NUMWORD(3, "Word, letters and digits"),
    EMAIL(4, "Email address"),
    URL(5, "URL"),
    HOST(6, "Host"),
    SFLOAT(7, "Scientific notation"),
    VERSION(8, "Version number"),
    HWORD_NUMPART(9, "Hyphenated word part, letters and digits"),
    HWORD_PART(10, "Hyphenated word part, all letters"),
    HWORD_ASCIIPART(11, "Hyphenated word part, all ASCII"),
    BLANK(12, "Space symbols"),
    TAG(13, "XML tag"),
    PROTOCOL(14, "Protocol head"),
    NUMHWORD(15, "Hyphenated word, letters and digits"),
    ASCIIHWORD(16, "Hyphenated word, all ASCII"),
    HWORD(17, "Hyphenated word, all letters"),
    URL_PATH(18, "URL path"),
    FILE(19, "File or path name"),
    FLOAT(20, "Decimal notation"),
    INT(21, "Signed integer"),
    UINT(22, "Unsigned integer"),
    ENTITY(23, "XML entity");
    public final int number;
    public final String description;

    TokenKind(int number, String description) {
        this.number = number;
        this.description = description;
    }

    public String alias() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isIndexed() {
        return this != BLANK && this != TAG && this != PROTOCOL && this != ENTITY;
    }

    public boolean isLetters() {
        return switch (this) {
            case ASCIIWORD, WORD, HWORD_PART, HWORD_ASCIIPART, ASCIIHWORD, HWORD -> true;
            default -> false;
        };
    }

    public boolean isNumber() {
        return switch (this) {
            case SFLOAT, VERSION, FLOAT, INT, UINT -> true;
            default -> false;
        };
    }
    /** Whether its parts follow it as tokens of their own. */
    public boolean isCompound() {
        return this == URL || this == NUMHWORD || this == ASCIIHWORD || this == HWORD;
    }
}
