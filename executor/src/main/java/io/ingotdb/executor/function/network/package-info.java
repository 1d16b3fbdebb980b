/** Functions of IP and MAC addresses. */
@NullMarked
package io.ingotdb.executor.function.network;

import org.jspecify.annotations.NullMarked;
