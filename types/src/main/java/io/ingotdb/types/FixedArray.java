package io.ingotdb.types;

/** A type whose values are a fixed number of parts, which subscripts reach from 0, as a point's coordinates are. */
public interface FixedArray {
    SqlType partType();

    /** A new array. */
    Object[] parts(Object value);

    /** The inverse of {@link #parts}. */
    Object ofParts(Object[] parts);
}
