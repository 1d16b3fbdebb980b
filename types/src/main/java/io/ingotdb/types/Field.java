package io.ingotdb.types;

/** An attribute of a row. A dropped one keeps its position, is always null, and is not read, written or compared. */
public record Field(String name, SqlType type, int modifier, boolean dropped) {
    public Field(String name, SqlType type) {
        this(name, type, SqlType.NO_MODIFIER, false);
    }

    public Field(String name, SqlType type, int modifier) {
        this(name, type, modifier, false);
    }
}
