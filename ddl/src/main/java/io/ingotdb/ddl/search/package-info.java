/** The statements that define text search configurations and dictionaries. */
@NullMarked
package io.ingotdb.ddl.search;

import org.jspecify.annotations.NullMarked;
