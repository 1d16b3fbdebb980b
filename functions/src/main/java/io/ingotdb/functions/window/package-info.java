/** The window functions, and the tests that find the edges of a RANGE frame. */
@NullMarked
package io.ingotdb.functions.window;

import org.jspecify.annotations.NullMarked;
