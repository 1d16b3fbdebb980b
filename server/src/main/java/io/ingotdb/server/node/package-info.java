/** What the module {@code cluster} adds to a server, if it is on the class path. A single server loads none of it. */
@NullMarked
package io.ingotdb.server.node;

import org.jspecify.annotations.NullMarked;
