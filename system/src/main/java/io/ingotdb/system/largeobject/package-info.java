/** The functions that create, open and remove large objects, with the privileges that they need. */
@NullMarked
package io.ingotdb.system.largeobject;

import org.jspecify.annotations.NullMarked;
