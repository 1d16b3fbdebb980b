package io.ingotdb.parser.tree;

/** One item of {@code OPTIONS (...)}. Only DROP has no value. */
public record OptionChange(Action action, String name, String value) {
    /** What is done to the option. ADD need not be written. */
    public enum Action {
        ADD,
        SET,
        DROP
    }
}
