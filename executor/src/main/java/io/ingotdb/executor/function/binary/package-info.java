/** Functions of byte and bit strings: cutting them, encoding them as text, digests and hashes. */
@NullMarked
package io.ingotdb.executor.function.binary;

import org.jspecify.annotations.NullMarked;
