package io.ingotdb.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a class whose {@link Builtin} methods exist only in a database that has installed an extension. Their signatures may name its types. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface PartOf {
    /** The name of the extension. */
    String value();
}
