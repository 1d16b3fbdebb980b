/**
 * PostgreSQL's wire protocol, versions 3.0 and 3.2: bytes to {@link io.ingotdb.protocol.FrontendMessage}s, and replies to
 * bytes. It knows no SQL, and leaves the conversation to its caller.
 */
@NullMarked
package io.ingotdb.protocol;

import org.jspecify.annotations.NullMarked;
