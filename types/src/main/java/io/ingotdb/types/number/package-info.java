/** The numbers: integers of every width, {@code numeric}, the floats and {@code money}. */
@NullMarked
package io.ingotdb.types.number;

import org.jspecify.annotations.NullMarked;
