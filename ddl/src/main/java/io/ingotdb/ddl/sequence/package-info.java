/** CREATE and ALTER SEQUENCE, and the sequences behind serial and identity columns. */
@NullMarked
package io.ingotdb.ddl.sequence;

import org.jspecify.annotations.NullMarked;
