package io.ingotdb.parser.tree;

/** How long a relation and its rows last. */
public enum Persistence {
    PERMANENT,
    UNLOGGED,
    TEMPORARY
}
