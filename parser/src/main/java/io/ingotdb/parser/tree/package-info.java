/**
 * The syntax tree of expressions, queries, data changes, definitions and session commands. It is immutable and resolves
 * no name. Names are case-folded and truncated; a position is a zero-based offset into the parsed text.
 */
@NullMarked
package io.ingotdb.parser.tree;

import org.jspecify.annotations.NullMarked;
