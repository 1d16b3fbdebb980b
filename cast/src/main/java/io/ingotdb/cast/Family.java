package io.ingotdb.cast;

import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.number.IntegerType;
import io.ingotdb.types.number.WideIntegerType;

/** The kinds of type that engines' manuals state their rules for. */
public enum Family implements TypeSet {
    BOOLEAN,
    INTEGER,
    FLOAT,
    DECIMAL,
    /** A quoted literal counts as text. */
    TEXT,
    DATE,
    TIME,
    TIMESTAMP,
    BINARY,
    BITS,
    JSON,
    LIST,
    STRUCT,
    OTHER;

    public static Family of(SqlType type) {
        if (type instanceof IntegerType || type instanceof WideIntegerType) {
            return INTEGER;
        } else if (type instanceof ArrayType) {
            return LIST;
        } else if (type instanceof StructType) {
            return STRUCT;
        } else if (type.oid() >= CastTable.FIRST_USER_OID) {
            return OTHER;
        }
        return switch (type.name()) {
            case "bool" -> BOOLEAN;
            case "float4", "float8" -> FLOAT;
            case "numeric" -> DECIMAL;
            case "text", "varchar", "bpchar", "unknown" -> TEXT;
            case "date" -> DATE;
            case "time" -> TIME;
            case "timestamp", "timestamptz", "timestamp_ns" -> TIMESTAMP;
            case "bytea" -> BINARY;
            case "bit", "varbit" -> BITS;
            case "json", "jsonb" -> JSON;
            default -> OTHER;
        };
    }

    @Override
    public boolean contains(SqlType type) {
        return of(type) == this;
    }

    public boolean isNumber() {
        return this == INTEGER || this == FLOAT || this == DECIMAL;
    }
}
