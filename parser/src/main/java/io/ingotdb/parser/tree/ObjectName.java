package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name of an object, in the form that its {@link ObjectKind} has. */
public sealed interface ObjectName {
    /** A plain or dotted name. That of a column ends in the column. */
    record Named(QualifiedName name) implements ObjectName {}

    /** A name that is unique within another object, as in {@code name ON table}. */
    record Member(QualifiedName parent, String name) implements ObjectName {}

    /** A type or domain. */
    record Type(TypeName type) implements ObjectName {}

    /** The parameters are null where no list was written, and empty for an aggregate's {@code (*)}. */
    record Routine(QualifiedName name, @Nullable List<RoutineDefinition.Parameter> parameters) implements ObjectName {}

    /** An operand written as NONE is null. */
    record Operator(
            QualifiedName name,
            @Nullable TypeName left,
            @Nullable TypeName right) implements ObjectName {}

    /** {@code (source AS target)} */
    record Cast(TypeName source, TypeName target) implements ObjectName {}
}
