/** Functions of byte and bit strings: cutting them, encoding them as text, digests and hashes. */
@NullMarked
package io.ingotdb.functions.binary;

import org.jspecify.annotations.NullMarked;
