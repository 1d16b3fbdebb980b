package io.ingotdb.testkit;

/** What the extension, the driver and the container have in common. */
final class Defaults {
    static final String CAST_PROFILE = "postgres";

    private Defaults() {}
}
