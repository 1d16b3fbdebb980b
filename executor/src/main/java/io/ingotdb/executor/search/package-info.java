/** The structures behind every index that is not a B-tree: lists of rows by token, trees of boxes, and graphs of vectors, with the
 * tokens or box that each type's values have. A search proposes a superset of the rows that match, which the caller tests. */
@NullMarked
package io.ingotdb.executor.search;

import org.jspecify.annotations.NullMarked;
