/** Enums, domains, composite and range types, casts and collations. */
@NullMarked
package io.ingotdb.ddl.type;

import org.jspecify.annotations.NullMarked;
