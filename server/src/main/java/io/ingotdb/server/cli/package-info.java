/** The command line. Only the runnable jar uses it, so picocli and logback stay off the embedded path. */
@NullMarked
package io.ingotdb.server.cli;

import org.jspecify.annotations.NullMarked;
