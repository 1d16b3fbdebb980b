package io.ingotdb.parser.tree;

import org.jspecify.annotations.Nullable;

/** One step into a value, in an expression or in the target of an assignment. */
public sealed interface Selector {
    /** {@code .name} */
    record Field(String name) implements Selector {}

    /** {@code .*} */
    record AllFields() implements Selector {}

    /** {@code [index]} */
    record Subscript(Expression index) implements Selector {}

    /** {@code [lower:upper]} */
    record Slice(@Nullable Expression lower, @Nullable Expression upper) implements Selector {}
}
