/**
 * The stored form of catalogs and values, which {@code docs/durability.md} describes. Records and enums are written by
 * the tags in {@code kinds.txt}, so what is on the disk does not depend on any name in the code.
 */
@NullMarked
package io.ingotdb.engine.stored;

import org.jspecify.annotations.NullMarked;
