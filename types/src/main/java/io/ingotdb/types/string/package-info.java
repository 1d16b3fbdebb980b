/** Strings of characters, bytes and bits. */
@NullMarked
package io.ingotdb.types.string;

import org.jspecify.annotations.NullMarked;
