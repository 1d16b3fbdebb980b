/** The types that CREATE EXTENSION brings, and their values. Each installation makes its own instances, with its own OIDs. */
@NullMarked
package io.ingotdb.types.extension;

import org.jspecify.annotations.NullMarked;
