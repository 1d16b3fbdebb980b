package io.ingotdb.planner.optimize;

/** The cost of each kind of work, where reading one row of a scan is 1. */
final class Costs {
    static final double INDEX_DESCENT = 12;
    static final double INDEXED_ROW = 5;
    /** How many times dearer it is to go through an index when each step waits for main memory. */
    static final double UNCACHED = 4;

    static final double HASH_INSERT = 4;
    static final double HASH_PROBE = 1;

    /** Added to a method that a setting has turned off, so that it is used only if there is no other. */
    static final double DISABLED = 1e12;

    private Costs() {}
}
