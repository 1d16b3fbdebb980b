/** Functions written in SQL, CALL, and what the bodies of all user-defined routines share. */
@NullMarked
package io.ingotdb.routines;

import org.jspecify.annotations.NullMarked;
