/** COPY from and to the client, in text, CSV and binary. It holds one row at a time, but for FORMAT auto, which takes the whole file first. */
@NullMarked
package io.ingotdb.executor.copy;

import org.jspecify.annotations.NullMarked;
