/**
 * A step of the build that does ahead of time what {@code invokedynamic} would do in every new JVM. There each lambda, and each
 * record's {@code equals} and {@code hashCode}, is generated on first use and runs slowly until it is compiled. A test database lives
 * for seconds, and would spend a large part of them on that. The classes behave the same without this step.
 */
@NullMarked
package io.ingotdb.linker;

import org.jspecify.annotations.NullMarked;
