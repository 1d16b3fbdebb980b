/** The statements about publications and foreign data. */
@NullMarked
package io.ingotdb.ddl.remote;

import org.jspecify.annotations.NullMarked;
