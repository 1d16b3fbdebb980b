/** Text search: cutting documents into lexemes, building queries, matching, ranking and excerpts. */
@NullMarked
package io.ingotdb.executor.function.search;

import org.jspecify.annotations.NullMarked;
