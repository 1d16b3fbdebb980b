package io.ingotdb.cast;

import io.ingotdb.types.SqlType;

/** The two types that a conversion goes between. */
public record TypePair(SqlType source, SqlType target) {}
