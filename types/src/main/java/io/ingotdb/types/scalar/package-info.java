/** The small types that belong to no family: booleans, UUIDs, points and the identifiers of the system catalogs. */
@NullMarked
package io.ingotdb.types.scalar;

import org.jspecify.annotations.NullMarked;
