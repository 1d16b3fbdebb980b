/** Finds built-in functions and operators in the index that the build writes, and loads their code. */
@NullMarked
package io.ingotdb.functions.registry;

import org.jspecify.annotations.NullMarked;
