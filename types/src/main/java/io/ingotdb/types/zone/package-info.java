/** Time zones by region, abbreviation, offset and POSIX rule. The rules of regions are the JDK's. */
@NullMarked
package io.ingotdb.types.zone;

import org.jspecify.annotations.NullMarked;
