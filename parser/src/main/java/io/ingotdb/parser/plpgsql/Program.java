package io.ingotdb.parser.plpgsql;

import org.jspecify.annotations.Nullable;

/**
 * A parsed body.
 *
 * @param printStrictParameters the value of {@code #print_strict_params}, if given
 */
public record Program(
        Step.Block block,
        VariableConflict variableConflict,
        @Nullable Boolean printStrictParameters) {
    /** The value of {@code #variable_conflict}. */
    public enum VariableConflict {
        UNSPECIFIED,
        ERROR,
        USE_VARIABLE,
        USE_COLUMN
    }
}
