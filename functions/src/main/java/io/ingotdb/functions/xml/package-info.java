/** Building, searching and mapping XML. */
@NullMarked
package io.ingotdb.functions.xml;

import org.jspecify.annotations.NullMarked;
