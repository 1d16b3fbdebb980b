/** What every object in a catalog has: an oid, a name within a parent such as a schema, and the keys and addresses that it is found by. */
@NullMarked
package io.ingotdb.catalog.object;

import org.jspecify.annotations.NullMarked;
