package io.ingotdb.parser.tree;

/** A statement that changes the catalog. */
public non-sealed interface Definition extends Statement {}
