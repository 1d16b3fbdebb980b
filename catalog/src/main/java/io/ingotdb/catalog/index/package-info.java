/** Index methods, and the operator classes that say what each can do with a type. */
@NullMarked
package io.ingotdb.catalog.index;

import org.jspecify.annotations.NullMarked;
