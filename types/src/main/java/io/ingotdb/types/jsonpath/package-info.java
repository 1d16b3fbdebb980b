/** The SQL/JSON path language as a type: its tree, parser and printer. */
@NullMarked
package io.ingotdb.types.jsonpath;

import org.jspecify.annotations.NullMarked;
