/** Keeps the heap from filling, by failing the statement or the commit that would fill it. {@code docs/limits.md} has the rules. */
@NullMarked
package io.ingotdb.engine.memory;

import org.jspecify.annotations.NullMarked;
