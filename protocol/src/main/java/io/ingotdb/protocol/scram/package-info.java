/** The server's side of SCRAM-SHA-256 (RFC 5802 and 7677), with and without channel binding (RFC 5929). */
@NullMarked
package io.ingotdb.protocol.scram;

import org.jspecify.annotations.NullMarked;
