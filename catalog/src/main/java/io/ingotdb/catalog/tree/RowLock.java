package io.ingotdb.catalog.tree;

/** FOR UPDATE or a weaker lock on the rows of one FROM item, which is named by its whole-row variable. */
public record RowLock(Var source, Strength strength, Waiting waiting) {
    /** From weakest to strongest. */
    public enum Strength {
        KEY_SHARE,
        SHARE,
        NO_KEY_UPDATE,
        UPDATE
    }

    /** What to do about a row that another transaction holds. */
    public enum Waiting {
        WAIT,
        SKIP_LOCKED,
        NOWAIT
    }
}
