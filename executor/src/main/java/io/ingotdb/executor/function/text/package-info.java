/** Functions of character strings. Positions and lengths count code points, from 1. */
@NullMarked
package io.ingotdb.executor.function.text;

import org.jspecify.annotations.NullMarked;
