/**
 * The SQL session: transaction blocks, prepared statements, portals and the commands that manage them, and the {@link
 * io.ingotdb.engine.session.Engine} that sessions share. It knows nothing of the wire.
 */
@NullMarked
package io.ingotdb.engine.session;

import org.jspecify.annotations.NullMarked;
