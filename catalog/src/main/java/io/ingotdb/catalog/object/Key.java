package io.ingotdb.catalog.object;

import org.jspecify.annotations.Nullable;

/** A way to find objects other than by oid. Several objects may share one. */
public record Key(Space space, int scope, String name) {
    /** What the scope and the name mean. */
    public enum Space {
        /** Schemas by name. */
        SCHEMA,
        /** Relations, indexes and sequences by schema and name. */
        RELATION,
        /** Definitions of types by schema and the name of a type they define. */
        TYPE,
        /** Definitions of types by the oid of a type they define. */
        TYPE_OID,
        /** Routines of every schema by name. */
        ROUTINE,
        /** Operators of every schema by symbol. */
        OPERATOR,
        /** Collations by schema and name. */
        COLLATION,
        /** Conversions between encodings by schema and name. */
        CONVERSION,
        /** Casts by source type. */
        CAST,
        /** Indexes, constraints, triggers and the like by the object they belong to. */
        MEMBER,
        /** Foreign keys by the table they reference. */
        REFERENCING,
        /** Tables by the table they inherit from or are a partition of. */
        CHILD,
        /** Constraints of every table and domain by name. */
        CONSTRAINT,
        /** Remarks and privileges by what they are about. */
        ANNOTATION,
        /** Objects by each other oid that their {@link Dependencies} mention. */
        DEPENDENCY,
        /** Default privileges by the role that they are for. */
        DEFAULT_PRIVILEGES,
        /** Statistics objects by schema and name. */
        STATISTICS,
        /** Text search configurations by schema and name. */
        SEARCH_CONFIGURATION,
        /** Text search dictionaries by schema and name. */
        SEARCH_DICTIONARY,
        /** Text search templates by schema and name. */
        SEARCH_TEMPLATE,
        /** Extensions by name. */
        EXTENSION,
        /** Event triggers by name, and all of them under the empty name. */
        EVENT_TRIGGER,
        /** Publications by name, and all of them under the empty name. */
        PUBLICATION,
        /** Foreign-data wrappers by name. */
        FOREIGN_WRAPPER,
        /** Foreign servers by name. */
        FOREIGN_SERVER,
        /** Large objects by their numbers, in decimal. */
        LARGE_OBJECT,
        /** Tablespaces by name. */
        TABLESPACE,
        /** The settings that something has been granted on, by name. */
        GRANTED_SETTING,
        /** Roles by name. */
        ROLE,
        /** Databases by name. */
        DATABASE;

        /** Whether its names are those of the catalog that all databases share. */
        public boolean isShared() {
            return this == ROLE || this == DATABASE || this == TABLESPACE || this == GRANTED_SETTING;
        }
    }

    public static Key of(Space space, int scope) {
        return new Key(space, scope, "");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key that && space == that.space && scope == that.scope && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return (name.hashCode() * 31 + scope) * 31 + space.name().hashCode();
    }
}
