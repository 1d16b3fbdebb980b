/** Ingot's public Java API, which starts at {@link io.ingotdb.Ingot}. All other packages are internal and may change. */
@NullMarked
package io.ingotdb;

import org.jspecify.annotations.NullMarked;
