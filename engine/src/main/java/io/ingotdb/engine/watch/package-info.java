/** What a test can attach to a database: records of the statements that its clients run, and faults for them to meet. */
@NullMarked
package io.ingotdb.engine.watch;

import org.jspecify.annotations.NullMarked;
