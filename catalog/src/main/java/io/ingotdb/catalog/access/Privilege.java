package io.ingotdb.catalog.access;

import java.util.Arrays;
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
    MAINTAIN('m');

    private final char letter;

    Privilege(char letter) {
        this.letter = letter;
    }

    public char letter() {
        return letter;
    }

    /** By its keyword, in any case. */
    public static @Nullable Privilege named(String name) {
        return name.equalsIgnoreCase("temp")
                ? TEMPORARY
                : Arrays.stream(values())
                        .filter(each -> each.name().equalsIgnoreCase(name))
                        .findAny()
                        .orElse(null);
    }
}
