/** LIKE, SIMILAR TO and the SQL functions over regular expressions. */
@NullMarked
package io.ingotdb.executor.function.pattern;

import org.jspecify.annotations.NullMarked;
