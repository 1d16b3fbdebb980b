package io.ingotdb.catalog.tree;

import io.ingotdb.types.SqlType;
import java.util.List;

/** A whole statement. Its variables have ids below {@code variableCount}. */
public record ResolvedStatement(ResolvedQuery query, int variableCount, List<SqlType> parameterTypes) {}
