/** The rules of {@code pg_hba.conf}: who may connect from where, and what each must prove. */
@NullMarked
package io.ingotdb.executor.access;

import org.jspecify.annotations.NullMarked;
