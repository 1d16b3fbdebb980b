/** COPY from and to the client, in text, CSV and binary. It holds one row at a time. */
@NullMarked
package io.ingotdb.executor.copy;

import org.jspecify.annotations.NullMarked;
