/**
 * PostgreSQL's grammar, by recursive descent. Each class reads one family of constructs; each of its methods starts at
 * the current token and leaves the cursor after what it read.
 */
@NullMarked
package io.ingotdb.parser.grammar;

import org.jspecify.annotations.NullMarked;
