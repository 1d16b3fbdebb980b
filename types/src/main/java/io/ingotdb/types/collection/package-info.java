/** General collections and operations on them. Nothing here knows SQL. */
@NullMarked
package io.ingotdb.types.collection;

import org.jspecify.annotations.NullMarked;
