/**
 * PL/pgSQL: its syntax tree and its parser. The SQL inside a body is parsed by the one SQL grammar. No name is resolved
 * here, so the checks that need to know a variable or its type are left to the compiler of the routine.
 */
@NullMarked
package io.ingotdb.parser.plpgsql;

import org.jspecify.annotations.NullMarked;
