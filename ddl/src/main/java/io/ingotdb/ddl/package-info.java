/** The statements that change the catalog. This package dispatches them, and has those that apply to every kind of object. */
@NullMarked
package io.ingotdb.ddl;

import org.jspecify.annotations.NullMarked;
