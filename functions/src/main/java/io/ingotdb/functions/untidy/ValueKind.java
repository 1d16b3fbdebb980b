package io.ingotdb.functions.untidy;

import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;

/** What the text of a column may be. The types are in the order in which a guess tries them. */
public enum ValueKind {
    BOOLEAN,
    INTEGER,
    BIGINT,
    NUMERIC,
    DATE,
    TIMESTAMP,
    TIMESTAMPTZ,
    TIME,
    UUID,
    JSONB,
    TEXT,

    /** Never guessed: what a column that is known to hold numbers accepts, leading zeros included. */
    ANY_NUMBER,

    /** Never guessed: the same for a column of integers, which accepts {@code 5.0}. */
    WHOLE_NUMBER;

    public SqlType type() {
        return switch (this) {
            case BOOLEAN -> Types.BOOL;
            case INTEGER -> Types.INT4;
            case BIGINT -> Types.INT8;
            case NUMERIC, ANY_NUMBER, WHOLE_NUMBER -> Types.NUMERIC;
            case DATE -> Types.DATE;
            case TIMESTAMP -> Types.TIMESTAMP;
            case TIMESTAMPTZ -> Types.TIMESTAMPTZ;
            case TIME -> Types.TIME;
            case UUID -> Types.UUID;
            case JSONB -> Types.JSONB;
            case TEXT -> Types.TEXT;
        };
    }

    /** The conventions under which it can be written; none if there is only one way. */
    public List<Convention> conventions() {
        return switch (this) {
            case INTEGER, BIGINT, NUMERIC, ANY_NUMBER, WHOLE_NUMBER -> Convention.MARKS;
            case DATE, TIMESTAMP, TIMESTAMPTZ -> Convention.ORDERS;
            case BOOLEAN, TIME, UUID, JSONB, TEXT -> List.of();
        };
    }
}
