/**
 * Which conversion exists between two types, in which context and under which profile. {@link
 * io.ingotdb.cast.CastResolver} is the one way to ask.
 */
@NullMarked
package io.ingotdb.cast;

import org.jspecify.annotations.NullMarked;
