package io.ingotdb.catalog.access;

import org.jspecify.annotations.Nullable;

/** Something that can be granted, in the order in which an {@code aclitem} lists them. */
public enum Privilege {
    INSERT('a'),
    SELECT('r'),
    UPDATE('w'),
    DELETE('d'),
    TRUNCATE('D'),
    REFERENCES('x'),
    TRIGGER('t'),
    EXECUTE('X'),
    USAGE('U'),
    CREATE('C'),
    TEMPORARY('T'),
    CONNECT('c'),
    SET('s'),
    ALTER_SYSTEM('A'),
    MAINTAIN('m');

    private final char letter;

    Privilege(char letter) {
        this.letter = letter;
    }

    public char letter() {
        return letter;
    }

    public String keywords() {
        return name().replace('_', ' ');
    }

    /** By its keywords, in any case. */
    public static @Nullable Privilege named(String name) {
        for (Privilege privilege : values()) {
            if (privilege.keywords().equalsIgnoreCase(name)) {
                return privilege;
            }
        }
        return name.equalsIgnoreCase("temp") ? TEMPORARY : null;
    }
}
