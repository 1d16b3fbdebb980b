/** The built-in aggregates, and the transition functions from which users build their own. */
@NullMarked
package io.ingotdb.functions.aggregate;

import org.jspecify.annotations.NullMarked;
