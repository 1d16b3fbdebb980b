/** Functions of IP and MAC addresses. */
@NullMarked
package io.ingotdb.functions.network;

import org.jspecify.annotations.NullMarked;
