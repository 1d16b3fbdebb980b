/** What an UPDATE or DELETE of a system catalog does. PostgreSQL checks nothing there; here each is a change of definition that leaves the data sound. */
@NullMarked
package io.ingotdb.ddl.direct;

import org.jspecify.annotations.NullMarked;
