/** The bytes of large objects: pages in one stored table for each database, and the descriptors that a transaction has open. */
@NullMarked
package io.ingotdb.executor.largeobject;

import org.jspecify.annotations.NullMarked;
