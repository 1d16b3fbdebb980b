/** The registry of built-in types, the pseudo-types, and the structural types that PostgreSQL lacks. */
@NullMarked
package io.ingotdb.types.builtin;

import org.jspecify.annotations.NullMarked;
