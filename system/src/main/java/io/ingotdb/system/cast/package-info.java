/** The functions that read and write values, show what casts do, or come with a cast profile. */
@NullMarked
package io.ingotdb.system.cast;

import org.jspecify.annotations.NullMarked;
