/** Functions, procedures, aggregates and operators. */
@NullMarked
package io.ingotdb.ddl.routine;

import org.jspecify.annotations.NullMarked;
