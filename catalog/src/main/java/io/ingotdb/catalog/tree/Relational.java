package io.ingotdb.catalog.tree;

/** The body of a subquery: a resolved query at first, and its plan once it has one. */
public interface Relational {
    /** Rewrites every expression in it, however deep in its own structure. */
    Relational map(Rewriter rewriter);
}
