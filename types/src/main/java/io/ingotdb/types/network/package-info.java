/** Network addresses: {@code inet}, {@code cidr} and the MAC addresses. */
@NullMarked
package io.ingotdb.types.network;

import org.jspecify.annotations.NullMarked;
