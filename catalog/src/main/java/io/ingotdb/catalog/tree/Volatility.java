package io.ingotdb.catalog.tree;

/** How far a function's result depends on more than its arguments, from least to most. */
public enum Volatility {
    IMMUTABLE,
    STABLE,
    VOLATILE
}
