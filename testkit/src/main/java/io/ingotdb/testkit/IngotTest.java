package io.ingotdb.testkit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a database of its own. The migrations run once for all tests with equal annotations, and each test
 * gets a fork of the result, so tests may commit and may run in parallel.
 *
 * <p>Test methods and their {@code @BeforeEach} and {@code @AfterEach} methods can take a {@link javax.sql.DataSource}, a
 * {@link java.sql.Connection} or an {@link io.ingotdb.IngotDatabase}. Within one test they all lead to the same fork, which is
 * dropped, with its connections, when the test ends.
 *
 * <pre>
 * &#64;IngotTest(init = "classpath:db/migration")
 * class OrdersTest {
 *     &#64;Test
 *     void placesAnOrder(DataSource database) { ... }
 * }
 * </pre>
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(IngotExtension.class)
public @interface IngotTest {
    /** SQL files or folders, as paths or as {@code classpath:} locations. They run first, in this order. */
    String[] init() default {};

    /** Callbacks that run after the scripts, in this order. Each needs a constructor without parameters. */
    Class<? extends Migration>[] migrations() default {};

    /** Whose rules convert values. */
    String castProfile() default Defaults.CAST_PROFILE;

    /** The server's settings, each as {@code name=value}. */
    String[] settings() default {};
}
