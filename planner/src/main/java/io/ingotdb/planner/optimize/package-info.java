/** Makes a plan cheaper without changing its rows: simpler expressions, earlier filters, join order and indexes. */
@NullMarked
package io.ingotdb.planner.optimize;

import org.jspecify.annotations.NullMarked;
