/**
 * The listener and its connections.
 *
 * <p>All clients log in on the listener's one event loop, so neither they nor cancel requests take a thread. A client that
 * has logged in moves to a thread and an event loop of its own, and its statements run there.
 */
@NullMarked
package io.ingotdb.server.wire;

import org.jspecify.annotations.NullMarked;
