/** What all definitions need: finding, naming, locking, changing and dropping objects. */
@NullMarked
package io.ingotdb.ddl.edit;

import org.jspecify.annotations.NullMarked;
