package io.ingotdb.catalog.access;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of thing that have privileges. */
public enum Securable {
    TABLE('r', "arwdDxtm", ""),
    COLUMN('c', "arwx", ""),
    SEQUENCE('s', "rwU", ""),
    ROUTINE('f', "X", "X"),
    TYPE('T', "U", "U"),
    SCHEMA('n', "UC", ""),
    DATABASE('d', "CTc", "Tc"),
    LANGUAGE('l', "U", "U"),
    TABLESPACE('t', "C", ""),
    PARAMETER('p', "sA", ""),
    FOREIGN_DATA_WRAPPER('F', "U", ""),
    FOREIGN_SERVER('S', "U", ""),
    LARGE_OBJECT('L', "rw", "");

    private final char letter;
    private final String possible;
    private final String open;

    Securable(char letter, String possible, String open) {
        this.letter = letter;
        this.possible = possible;
        this.open = open;
    }

    /** The letter that {@code acldefault} knows it by. */
    public char letter() {
        return letter;
    }

    public List<Privilege> privileges() {
        return withLetters(possible);
    }

    /** What holds until something is granted or revoked. */
    public List<Grant> defaults(int owner) {
        return this == COLUMN
                ? List.of()
                : Stream.concat(
                                withLetters(open).stream().map(each -> new Grant(Grant.PUBLIC, owner, each, false)),
                                privileges().stream().map(each -> new Grant(owner, owner, each, false)))
                        .toList();
    }

    private static List<Privilege> withLetters(String letters) {
        return Arrays.stream(Privilege.values())
                .filter(each -> letters.indexOf(each.letter()) >= 0)
                .toList();
    }

    /** What the messages about default privileges call objects of this kind. */
    public String plural() {
        return switch (this) {
            case TABLE -> "relations";
            case ROUTINE -> "functions";
            default -> name().toLowerCase(Locale.ROOT).replace('_', ' ') + "s";
        };
    }
}
