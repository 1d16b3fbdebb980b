package io.ingotdb.types;

/** The setting {@code bytea_output}. */
public enum ByteaOutput {
    HEX,
    ESCAPE
}
