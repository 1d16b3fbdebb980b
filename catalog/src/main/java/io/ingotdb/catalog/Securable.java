package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of thing that have privileges. */
public enum Securable {
    TABLE('r', "arwdDxtm", ""),
    COLUMN('c', "arwx", ""),
    SEQUENCE('s', "rwU", ""),
    ROUTINE('f', "X", "X"),
    TYPE('T', "U", "U"),
    SCHEMA('n', "UC", ""),
    DATABASE('d', "CTc", "Tc");

    private final char letter;
    private final String possible;
    private final String open;

    Securable(char letter, String possible, String open) {
        this.letter = letter;
        this.possible = possible;
        this.open = open;
    }

    public static Securable of(CatalogObject object) {
        if (object instanceof Relation relation && relation.kind() != Relation.Kind.COMPOSITE_TYPE) {
            return TABLE;
        }
        return object instanceof Sequence
                ? SEQUENCE
                : object instanceof Routine
                        ? ROUTINE
                        : object instanceof Schema ? SCHEMA : object instanceof DatabaseEntry ? DATABASE : TYPE;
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
                                withLetters(open).stream().map(each -> new Grant(Role.PUBLIC, owner, each, false)),
                                privileges().stream().map(each -> new Grant(owner, owner, each, false)))
                        .toList();
    }

    private static List<Privilege> withLetters(String letters) {
        return Arrays.stream(Privilege.values())
                .filter(each -> letters.indexOf(each.letter()) >= 0)
                .toList();
    }
}
