/** Dates, times and intervals: their spellings under every style, and the arithmetic of the calendar. */
@NullMarked
package io.ingotdb.types.datetime;

import org.jspecify.annotations.NullMarked;
