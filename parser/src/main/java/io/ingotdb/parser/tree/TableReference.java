package io.ingotdb.parser.tree;

/** A table, with its partitions and inheriting tables unless {@code ONLY} was written. */
public record TableReference(QualifiedName name, boolean only) {}
