/** The types of pgvector: dense vectors of single or half precision, and sparse ones. */
@NullMarked
package io.ingotdb.types.vector;

import org.jspecify.annotations.NullMarked;
