package io.ingotdb.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a static method as the body of a SQL function. Repeat it to give one body several signatures.
 *
 * <pre>{@code
 * @Builtin("lpad(text, int4, fill text = ' ') -> text")
 * static String lpad(String text, int length, String fill)
 * }</pre>
 *
 * <p>A parameter is {@code [VARIADIC|OUT] [name] type [= 'default']}. Types have their catalog names ({@code int4},
 * {@code text[]}, {@code anyarray}). The result may be {@code SETOF type}, and the method then returns an {@code
 * Iterator}. With several OUT parameters, each result is an {@code Object[]}. {@code VARIADIC any} arrives as an
 * {@code Object[]} and any other variadic as an array value.
 *
 * <p>The result is NULL, without a call, when a parameter that is not {@code @Nullable} would be. A {@code long} or
 * {@code double} parameter accepts any narrower number. The method may take a {@code Call} first, for the session
 * and the types at the call site. In a module above {@code functions} it may take that module's wider context of the
 * session, after the {@code Call} or in its place.
 *
 * <p>A method that returns an {@code Accumulator} is an aggregate, and one that returns a {@code WindowFunction} is a
 * window function; they take nothing but the {@code Call}. An ordered-set aggregate has {@code ORDER BY} between its
 * direct and its aggregated parameters.
 *
 * <p>A trigger function takes a {@code TriggerCall}, which is null when a query calls it, and returns the row.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
@Repeatable(Builtin.Overloads.class)
public @interface Builtin {
    /** The signature. */
    String value();

    /** The symbols of the prefix or infix operators that the function implements. */
    String[] operator() default {};

    /** Whether the result depends on settings or data, though not within one statement. */
    boolean stable() default false;

    /** Whether each call may give another result, or has side effects. */
    boolean isVolatile() default false;

    /** Holds repeated declarations. */
    @Retention(RetentionPolicy.SOURCE)
    @Target(ElementType.METHOD)
    @interface Overloads {
        Builtin[] value();
    }
}
