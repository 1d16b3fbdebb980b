/** What all definitions need: finding, naming, locking, changing and dropping objects. */
@NullMarked
package io.ingotdb.executor.ddl.edit;

import org.jspecify.annotations.NullMarked;
