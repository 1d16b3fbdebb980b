package io.ingotdb.catalog.tree;

/** A whole statement. Its variables have ids below {@code variableCount}. */
public record ResolvedStatement(ResolvedQuery query, int variableCount, List<SqlType> parameterTypes) {}
