/** Writes and reads dates and numbers by templates: {@code to_char}, {@code to_date}, {@code to_timestamp} and {@code to_number}. Names and symbols are those of the C locale. */
@NullMarked
package io.ingotdb.functions.format;

import org.jspecify.annotations.NullMarked;
