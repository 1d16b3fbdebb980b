package io.ingotdb.types;

/**
 * What the rest of the server needs to know of a type beyond its forms and its order. No part has a default.
 *
 * @param valueClass the Java class of its values, which must have a stored form
 */
public record TypeTraits(Class<?> valueClass, Subscripts subscripts, Hashing hashing) {
    /** What {@code value[subscript]} means. */
    public enum Subscripts {
        NONE,
        /** Elements and slices, in several dimensions. The type is an {@link ArrayType}. */
        ARRAY,
        /** One of a fixed number of parts. The type is a {@link FixedArray}. */
        FIXED_ARRAY,
        /** A path of keys and indexes into a {@code jsonb} value. */
        JSON_PATH,
        /** The text under a key of an {@code hstore}. */
        TEXT_KEY,
        /** The value under a key of a map. */
        MAP_KEY
    }

    /** Which of PostgreSQL's hash functions the type has. Hash partitions depend on it, so it never changes. */
    public enum Hashing {
        /** It has no hash operator class. */
        NONE,
        /** The bytes of the binary form. */
        BINARY_FORM,
        INTEGER,
        SIGNED_BYTE,
        BOOLEAN,
        FLOAT,
        NUMERIC,
        TEXT,
        PADDED_TEXT,
        CASELESS_TEXT,
        ENUM,
        INTERVAL,
        TIME_WITH_ZONE,
        ROW_ID,
        ADDRESS,
        ARRAY,
        OID_VECTOR,
        ROW,
        RANGE,
        MULTIRANGE,
        JSON,
        HSTORE,
        LABEL_PATH
    }
}
