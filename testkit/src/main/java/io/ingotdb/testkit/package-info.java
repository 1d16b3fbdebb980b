/**
 * Ways to give tests a database: {@link io.ingotdb.testkit.IngotTest} for JUnit, {@link io.ingotdb.testkit.IngotDriver}
 * for anything that takes a JDBC URL, and {@link io.ingotdb.testkit.IngotContainer} for Testcontainers. All use the
 * {@code postgres} cast profile unless told otherwise, so that tests fail where PostgreSQL would.
 */
@NullMarked
package io.ingotdb.testkit;

import org.jspecify.annotations.NullMarked;
