/** The conversions that every profile starts from: PostgreSQL's catalog of casts, and those of the extension types. */
@NullMarked
package io.ingotdb.cast.standard;

import org.jspecify.annotations.NullMarked;
