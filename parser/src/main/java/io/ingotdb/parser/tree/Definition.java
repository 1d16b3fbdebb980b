package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that changes the catalog. Those that apply to many kinds of object are here, the others by family. */
public sealed interface Definition extends Statement
        permits Definition.Drop,
                Definition.Rename,
                Definition.SetSchema,
                Definition.SetOwner,
                Definition.Comment,
                DatabaseDefinition,
                RelationDefinition,
                UserTypeDefinition,
                RoutineDefinition,
                SearchDefinition,
                RemoteDefinition,
                Definition.SecurityLabel,
                AccessDefinition {
    /** DROP. {@code concurrently} is for indexes and {@code force} for databases. */
    record Drop(
            ObjectKind kind,
            List<ObjectName> objects,
            boolean ifExists,
            boolean cascade,
            boolean concurrently,
            boolean force)
            implements Definition {}

    /**
     * ALTER ... RENAME.
     *
     * @param kind the kind named after ALTER
     * @param member the column, attribute or constraint to rename, if not the object itself
     */
    record Rename(
            ObjectKind kind,
            ObjectName object,
            @Nullable Member member,
            String newName,
            boolean ifExists,
            boolean only,
            boolean cascade)
            implements Definition {}

    /** A column (an attribute is one too) or a constraint. */
    record Member(boolean constraint, String name) {}

    /** ALTER ... SET SCHEMA. */
    record SetSchema(ObjectKind kind, ObjectName object, String schema, boolean ifExists) implements Definition {}

    /** ALTER ... OWNER TO. For a relation it is a {@link TableChange.SetOwner} instead. */
    record SetOwner(ObjectKind kind, ObjectName object, RoleName owner) implements Definition {}

    /** COMMENT ON. */
    record Comment(
            ObjectKind kind, ObjectName object, @Nullable String text) implements Definition {}

    /** SECURITY LABEL. */
    record SecurityLabel(
            @Nullable String provider,
            ObjectKind kind,
            ObjectName object,
            @Nullable String label) implements Definition {}
}
