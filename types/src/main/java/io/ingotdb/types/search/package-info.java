/** The values of text search, {@code tsvector} and {@code tsquery}, and their written forms. */
@NullMarked
package io.ingotdb.types.search;

import org.jspecify.annotations.NullMarked;
