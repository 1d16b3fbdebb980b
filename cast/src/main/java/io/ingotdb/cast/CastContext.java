package io.ingotdb.cast;

import java.util.Locale;

/** Why a value is being converted. */
public enum CastContext {
    /** As an argument of a function or operator. */
    IMPLICIT,
    /** To be compared with another value, in a join or elsewhere. */
    COMPARISON,
    /** To share a column with other values: UNION, CASE, COALESCE and list constructors. */
    COMBINATION,
    /** To be stored by INSERT, UPDATE or MERGE. */
    ASSIGNMENT,
    /** Because the statement says so. */
    EXPLICIT;

    /** The context's name as EXPLAIN and {@code ingot_casts} show it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
