package io.ingotdb.parser.grammar;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** The errors that the grammar raises for text that is well formed but not allowed. */
final class Refusals {
    private Refusals() {}

    static SqlException invalid(String message, int position) {
        return new SqlException(SqlState.SYNTAX_ERROR, message).at(position);
    }

    static SqlException unsupported(String message, int position) {
        return new SqlException(SqlState.FEATURE_NOT_SUPPORTED, message).at(position);
    }

    static SqlException redundantOption(int position) {
        return invalid("conflicting or redundant options", position);
    }
}
