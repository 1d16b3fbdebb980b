package io.ingotdb.types;

/** The optional parts of an error or notice, each with the byte that names it on the wire. */
public enum ErrorField {
    DETAIL('D'),
    HINT('H'),
    INTERNAL_POSITION('p'),
    INTERNAL_QUERY('q'),
    CONTEXT('W'),
    SCHEMA('s'),
    TABLE('t'),
    COLUMN('c'),
    DATA_TYPE('d'),
    CONSTRAINT('n'),
    /** The function in PostgreSQL that raises the error. Drivers look at it to know when to prepare a statement again. */
    ROUTINE('R');

    private final char tag;

    ErrorField(char tag) {
        this.tag = tag;
    }

    public char tag() {
        return tag;
    }
}
