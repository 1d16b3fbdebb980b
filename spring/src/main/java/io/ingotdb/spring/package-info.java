/** Gives each application context of a Spring Boot test a database, and puts it back after tests with {@link io.ingotdb.spring.RestoreDatabase}. */
@NullMarked
package io.ingotdb.spring;

import org.jspecify.annotations.NullMarked;
