/** Built-in functions that read or change the session, or reach other sessions. */
@NullMarked
package io.ingotdb.system.session;

import org.jspecify.annotations.NullMarked;
