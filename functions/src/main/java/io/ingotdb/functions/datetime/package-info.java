/** The functions and operators of dates, times, timestamps and intervals. */
@NullMarked
package io.ingotdb.functions.datetime;

import org.jspecify.annotations.NullMarked;
