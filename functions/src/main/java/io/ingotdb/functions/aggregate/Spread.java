package io.ingotdb.functions.aggregate;

/** The measures of how far values lie from their mean. */
enum Spread {
    POPULATION_VARIANCE(false, false),
    SAMPLE_VARIANCE(true, false),
    POPULATION_DEVIATION(false, true),
    SAMPLE_DEVIATION(true, true);
    final boolean ofSample;
    final boolean isRoot;

    Spread(boolean ofSample, boolean isRoot) {
        this.ofSample = ofSample;
        this.isRoot = isRoot;
    }
}
