/** Functions of character strings. Positions and lengths count code points, from 1. */
@NullMarked
package io.ingotdb.functions.text;

import org.jspecify.annotations.NullMarked;
