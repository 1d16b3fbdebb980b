/** Roles, privileges, ownership and policies. */
@NullMarked
package io.ingotdb.executor.ddl.access;

import org.jspecify.annotations.NullMarked;
