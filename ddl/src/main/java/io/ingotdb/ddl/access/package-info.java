/** Roles, privileges, ownership and policies. */
@NullMarked
package io.ingotdb.ddl.access;

import org.jspecify.annotations.NullMarked;
