/** Compiles resolved expressions into evaluators, which read variables from the slots of a frame. */
@NullMarked
package io.ingotdb.executor.expression;

import org.jspecify.annotations.NullMarked;
