/** What can be granted, and on what. The objects that hold grants, and the roles, are a layer above. */
@NullMarked
package io.ingotdb.catalog.access;

import org.jspecify.annotations.NullMarked;
