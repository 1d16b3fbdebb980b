package io.ingotdb.planner.optimize;

/** The cost of each kind of work, where reading one row of a scan is 1. */
final class Costs {
    static final double INDEX_DESCENT = 12;
    static final double INDEXED_ROW = 5;

    static final double HASH_INSERT = 4;
    static final double HASH_PROBE = 1;

    /** Added to a method that a setting has turned off, so that it is used only if there is no other. */
    static final double DISABLED = 1e12;

    private Costs() {}

    /** How many times dearer it is to go through an index of a table that has outgrown the processor's caches. */
    static double randomAccess(double tableRows) {
        return 1 + 2.5 * Math.max(0, Math.log10(tableRows / 20_000));
    }
}
