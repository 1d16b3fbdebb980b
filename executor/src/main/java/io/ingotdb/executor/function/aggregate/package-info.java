/** The built-in aggregates, and the transition functions from which users build their own. */
@NullMarked
package io.ingotdb.executor.function.aggregate;

import org.jspecify.annotations.NullMarked;
