/** Functions, procedures, aggregates and operators. */
@NullMarked
package io.ingotdb.executor.ddl.routine;

import org.jspecify.annotations.NullMarked;
