/** What the definitions of all relations share: columns, the expressions stored with them, and storage options. */
@NullMarked
package io.ingotdb.ddl.column;

import org.jspecify.annotations.NullMarked;
