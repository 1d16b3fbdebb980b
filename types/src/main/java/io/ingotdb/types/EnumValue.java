package io.ingotdb.types;

/** A value of an enum. It outlives the renaming of its label, and compares without a look-up. */
public record EnumValue(int oid, double order) {}
