/** Functions written in SQL, CALL, and what the bodies of all user-defined routines share. */
@NullMarked
package io.ingotdb.executor.routine;

import org.jspecify.annotations.NullMarked;
