/** Keys, foreign keys, checks and not-null constraints, on a table and on those that inherit from it. */
@NullMarked
package io.ingotdb.ddl.constraint;

import org.jspecify.annotations.NullMarked;
