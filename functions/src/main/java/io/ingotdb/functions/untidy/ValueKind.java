package io.ingotdb.functions.untidy;

import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;

/** What the text of a column may be. The types are in the order in which a guess tries them. */
public enum ValueKind {
    BOOLEAN(Types.BOOL),
    INTEGER(Types.INT4),
    BIGINT(Types.INT8),
    NUMERIC(Types.NUMERIC),
    DATE(Types.DATE),
    TIMESTAMP(Types.TIMESTAMP),
    TIMESTAMPTZ(Types.TIMESTAMPTZ),
    TIME(Types.TIME),
    UUID(Types.UUID),
    JSONB(Types.JSONB),
    TEXT(Types.TEXT),

    /** Never guessed: what a column that is known to hold numbers accepts, leading zeros included. */
    ANY_NUMBER(Types.NUMERIC),

    /** Never guessed: the same for a column of integers, which accepts {@code 5.0}. */
    WHOLE_NUMBER(Types.NUMERIC);

    private final SqlType type;

    ValueKind(SqlType type) {
        this.type = type;
    }

    public SqlType type() {
        return type;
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
