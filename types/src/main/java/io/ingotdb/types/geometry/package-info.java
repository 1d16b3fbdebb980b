/** The geometric types, and the plane geometry of their values. Each computation takes the steps that PostgreSQL does, since rounding and overflow show in the results. */
@NullMarked
package io.ingotdb.types.geometry;

import org.jspecify.annotations.NullMarked;
