/**
 * PostgreSQL's advanced regular expressions. They are not those of {@code java.util.regex}: a match is the longest, or the
 * shortest, that starts leftmost, whatever the order of the alternatives. Automata find it without backtracking, and only
 * then is it divided among the groups.
 */
@NullMarked
package io.ingotdb.types.regex;

import org.jspecify.annotations.NullMarked;
