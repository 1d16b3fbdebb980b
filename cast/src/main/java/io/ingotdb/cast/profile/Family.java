package io.ingotdb.cast.profile;

import io.ingotdb.cast.CastTable;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.number.IntegerType;
import io.ingotdb.types.number.WideIntegerType;

/** The kinds of type that engines' rules are stated for. */
enum Family {
    BOOLEAN,
    INTEGER,
    FLOAT,
    DECIMAL,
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

    /** A quoted literal counts as text. */
    static Family of(SqlType type) {
        if (type instanceof IntegerType || type instanceof WideIntegerType) {
            return INTEGER;
        } else if (type instanceof ArrayType || type instanceof StructType) {
            return type instanceof ArrayType ? LIST : STRUCT;
        }
        return type.oid() >= CastTable.FIRST_USER_OID
                ? OTHER
                : switch (type.name()) {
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

    boolean isNumber() {
        return this == INTEGER || this == FLOAT || this == DECIMAL;
    }
}
