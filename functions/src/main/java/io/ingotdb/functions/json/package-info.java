/** The functions and operators of {@code json} and {@code jsonb}. Where both have one, one method serves the two. */
@NullMarked
package io.ingotdb.functions.json;

import org.jspecify.annotations.NullMarked;
