/**
 * The row store. It knows no SQL.
 *
 * <p>A {@link io.ingotdb.storage.Store} has the databases of a server. A {@link io.ingotdb.storage.Database} is one immutable state that each commit replaces. A {@link
 * io.ingotdb.storage.Transaction} keeps its changes in a private overlay, reads through a {@link
 * io.ingotdb.storage.Snapshot} and writes through a {@link io.ingotdb.storage.TableWriter}.
 *
 * <p>Tables, indexes and sequences are named by the caller's ids. A row is an array that nobody changes once it is
 * stored; each version of a row is a new array, and its row id stays the same. The caller takes PostgreSQL's table locks
 * (before it takes the statement's snapshot), and the store relies on them: nobody writes to a table while another
 * transaction drops, truncates or indexes it.
 */
@NullMarked
package io.ingotdb.storage;

import org.jspecify.annotations.NullMarked;
