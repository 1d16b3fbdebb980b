package io.ingotdb.types.scalar;

/** A value of {@code point}. */
public record Point(double x, double y) {}
