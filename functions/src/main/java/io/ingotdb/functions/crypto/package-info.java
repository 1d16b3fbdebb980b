/** What {@code pgcrypto} adds to digests: password hashes, block ciphers and OpenPGP (RFC 4880). */
@NullMarked
package io.ingotdb.functions.crypto;

import org.jspecify.annotations.NullMarked;
