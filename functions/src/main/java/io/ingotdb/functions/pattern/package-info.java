/** LIKE, SIMILAR TO and the SQL functions over regular expressions. */
@NullMarked
package io.ingotdb.functions.pattern;

import org.jspecify.annotations.NullMarked;
