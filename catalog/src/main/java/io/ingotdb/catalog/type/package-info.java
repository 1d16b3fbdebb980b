/** The definitions of users' types, casts and collations. */
@NullMarked
package io.ingotdb.catalog.type;

import org.jspecify.annotations.NullMarked;
