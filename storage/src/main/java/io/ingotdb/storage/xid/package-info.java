/** Transaction ids: handing them out, what became of each, and the stamp that one leaves on the rows that it writes. */
@NullMarked
package io.ingotdb.storage.xid;

import org.jspecify.annotations.NullMarked;
