package io.ingotdb.cast;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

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

    /** This context and every later one, which is what a context means in PostgreSQL's catalog of casts. */
    public Set<CastContext> andUp() {
        return EnumSet.range(this, EXPLICIT);
    }

    public Set<CastContext> only() {
        return EnumSet.of(this);
    }
}
