package io.ingotdb.parser.tree;

/** An unqualified name that an error may have to point at. */
public record Identifier(String name, int position) {}
