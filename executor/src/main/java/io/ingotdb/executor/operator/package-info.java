/** Compiles plan nodes into operators, which pull rows from one another through the slots of a frame. */
@NullMarked
package io.ingotdb.executor.operator;

import org.jspecify.annotations.NullMarked;
