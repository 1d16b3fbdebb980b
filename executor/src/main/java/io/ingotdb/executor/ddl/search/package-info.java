/** The statements that define text search configurations and dictionaries. */
@NullMarked
package io.ingotdb.executor.ddl.search;

import org.jspecify.annotations.NullMarked;
