/** What a session asks of whoever is at its other end, and the results that it hands over. */
@NullMarked
package io.ingotdb.engine.client;

import org.jspecify.annotations.NullMarked;
