package io.ingotdb.parser.tree;

import org.jspecify.annotations.Nullable;

/** An item of a select list or of RETURNING. The position is that of its first token. */
public record SelectItem(Expression expression, @Nullable String alias, int position) {}
