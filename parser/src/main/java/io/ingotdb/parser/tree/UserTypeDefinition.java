package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements about types, domains, casts and collations. */
public sealed interface UserTypeDefinition extends Definition {
    /** CREATE TYPE ... AS ENUM. */
    record CreateEnum(QualifiedName name, List<String> labels) implements UserTypeDefinition {}

    /** {@code CREATE TYPE ... AS (...)} */
    record CreateComposite(QualifiedName name, List<TypeName.Field> fields) implements UserTypeDefinition {}

    /** CREATE TYPE ... AS RANGE. */
    record CreateRange(QualifiedName name, List<Option> options) implements UserTypeDefinition {}

    /** A base type, or a shell type when there are no options. */
    record CreateBaseType(QualifiedName name, List<Option> options) implements UserTypeDefinition {}

    /** {@code ALTER TYPE ... SET (...)} */
    record AlterBaseType(QualifiedName name, List<Option> options) implements UserTypeDefinition {}

    /** ALTER TYPE ... ADD VALUE. Without a neighbour, the label goes last. */
    record AddEnumLabel(
            QualifiedName name,
            String label,
            boolean ifNotExists,
            @Nullable String neighbor,
            boolean before) implements UserTypeDefinition {}

    /** ALTER TYPE ... RENAME VALUE. */
    record RenameEnumLabel(QualifiedName name, String label, String newLabel) implements UserTypeDefinition {}

    /** CREATE DOMAIN. Any column constraint parses here. */
    record CreateDomain(
            QualifiedName name, TypeName type, @Nullable QualifiedName collation, List<ConstraintClause> constraints)
            implements UserTypeDefinition {}

    /**
     * ALTER DOMAIN. The change is a SetDefault or SetNotNull of the column {@code value}, an AddConstraint, a
     * DropConstraint or a ValidateConstraint.
     */
    record AlterDomain(QualifiedName name, TableChange change) implements UserTypeDefinition {}

    /** Where a cast is applied without being asked for. */
    enum CastContext {
        EXPLICIT,
        ASSIGNMENT,
        IMPLICIT
    }

    /** CREATE CAST. WITHOUT FUNCTION has no function and is not {@code inOut}. */
    record CreateCast(
            TypeName source, TypeName target, ObjectName.@Nullable Routine function, boolean inOut, CastContext context)
            implements UserTypeDefinition {}

    /** CREATE COLLATION. {@code FROM other} is the option {@code from}. */
    record CreateCollation(QualifiedName name, boolean ifNotExists, List<Option> options)
            implements UserTypeDefinition {}

    /** ALTER COLLATION ... REFRESH VERSION. */
    record RefreshCollation(QualifiedName name) implements UserTypeDefinition {}
}
