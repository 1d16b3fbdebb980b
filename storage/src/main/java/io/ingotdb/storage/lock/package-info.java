/**
 * Where writers meet: locks on tables, rows, objects and advisory keys, with one wait graph for deadlocks, time-outs and
 * cancellation. A server has one {@link io.ingotdb.storage.lock.LockManager}, and each session one {@link
 * io.ingotdb.storage.lock.LockOwner}.
 */
@NullMarked
package io.ingotdb.storage.lock;

import org.jspecify.annotations.NullMarked;
