/** Text search: cutting documents into lexemes, building queries, matching, ranking and excerpts. */
@NullMarked
package io.ingotdb.functions.search;

import org.jspecify.annotations.NullMarked;
