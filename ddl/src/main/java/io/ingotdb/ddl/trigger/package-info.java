/** The definitions of triggers. The executor fires them. */
@NullMarked
package io.ingotdb.ddl.trigger;

import org.jspecify.annotations.NullMarked;
