package io.ingotdb.types.extension;

/** Marks a type that an extension defines. Its comparison operators are those of its order. */
public interface ExtensionType {}
