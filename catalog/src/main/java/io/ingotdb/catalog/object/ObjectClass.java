package io.ingotdb.catalog.object;

import io.ingotdb.catalog.access.Securable;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of catalog object, with one row of properties for each. The rest of what a kind declares is the methods of
 * {@link CatalogObject}. Code that treats the kinds differently switches over this enum without a default.
 */
public enum ObjectClass {
    SCHEMA("schema", "pg_namespace", Place.DATABASE, Owner.OWN, Securable.SCHEMA),
    TABLE("table", "pg_class", Place.SCHEMA, Owner.OWN, Securable.TABLE),
    VIEW("view", "pg_class", Place.SCHEMA, Owner.OWN, Securable.TABLE),
    MATERIALIZED_VIEW("materialized view", "pg_class", Place.SCHEMA, Owner.OWN, Securable.TABLE),
    FOREIGN_TABLE("foreign table", "pg_class", Place.SCHEMA, Owner.OWN, Securable.TABLE),
    SEQUENCE("sequence", "pg_class", Place.SCHEMA, Owner.OWN, Securable.SEQUENCE),
    INDEX("index", "pg_class", Place.SCHEMA, Owner.HOLDER, null),
    COMPOSITE_TYPE("type", "pg_class", Place.SCHEMA, Owner.OWN, Securable.TYPE),
    TYPE("type", "pg_type", Place.SCHEMA, Owner.OWN, Securable.TYPE),
    CONSTRAINT("constraint", "pg_constraint", Place.HOLDER, Owner.HOLDER, null),
    TRIGGER("trigger", "pg_trigger", Place.HOLDER, Owner.HOLDER, null),
    POLICY("policy", "pg_policy", Place.HOLDER, Owner.HOLDER, null),
    RULE("rule", "pg_rewrite", Place.HOLDER, Owner.HOLDER, null),
    STATISTICS("statistics object", "pg_statistic_ext", Place.SCHEMA, Owner.OWN, null),
    FUNCTION("function", "pg_proc", Place.SCHEMA, Owner.OWN, Securable.ROUTINE),
    PROCEDURE("procedure", "pg_proc", Place.SCHEMA, Owner.OWN, Securable.ROUTINE),
    AGGREGATE("aggregate", "pg_proc", Place.SCHEMA, Owner.OWN, Securable.ROUTINE),
    OPERATOR("operator", "pg_operator", Place.SCHEMA, Owner.OWN, null),
    CAST("cast", "pg_cast", Place.DATABASE, Owner.NONE, null),
    COLLATION("collation", "pg_collation", Place.SCHEMA, Owner.OWN, null),
    CONVERSION("conversion", "pg_conversion", Place.SCHEMA, Owner.OWN, null),
    SEARCH_CONFIGURATION("text search configuration", "pg_ts_config", Place.SCHEMA, Owner.OWN, null),
    SEARCH_DICTIONARY("text search dictionary", "pg_ts_dict", Place.SCHEMA, Owner.OWN, null),
    SEARCH_TEMPLATE("text search template", "pg_ts_template", Place.SCHEMA, Owner.OWN, null),
    EXTENSION("extension", "pg_extension", Place.DATABASE, Owner.OWN, null),
    DEFAULT_PRIVILEGES("default privileges", "pg_default_acl", Place.DATABASE, Owner.OWN, null),
    EVENT_TRIGGER("event trigger", "pg_event_trigger", Place.DATABASE, Owner.OWN, null),
    PUBLICATION("publication", "pg_publication", Place.DATABASE, Owner.OWN, null),
    PUBLISHED_TABLE("publication relation", "pg_publication_rel", Place.DATABASE, Owner.NONE, null),
    PUBLISHED_SCHEMA("publication namespace", "pg_publication_namespace", Place.DATABASE, Owner.NONE, null),
    FOREIGN_WRAPPER(
            "foreign-data wrapper",
            "pg_foreign_data_wrapper",
            Place.DATABASE,
            Owner.OWN,
            Securable.FOREIGN_DATA_WRAPPER),
    FOREIGN_SERVER("foreign server", "pg_foreign_server", Place.DATABASE, Owner.OWN, Securable.FOREIGN_SERVER),
    USER_MAPPING("user mapping", "pg_user_mapping", Place.DATABASE, Owner.OWN, null),
    LARGE_OBJECT("large object", "pg_largeobject", Place.DATABASE, Owner.OWN, Securable.LARGE_OBJECT),
    LANGUAGE("language", "pg_language", Place.DATABASE, Owner.OWN, Securable.LANGUAGE),
    TABLESPACE("tablespace", "pg_tablespace", Place.SERVER, Owner.OWN, Securable.TABLESPACE),
    GRANTED_SETTING("parameter", "pg_parameter_acl", Place.SERVER, Owner.NONE, Securable.PARAMETER),
    ROLE("role", "pg_authid", Place.SERVER, Owner.NONE, null),
    DATABASE("database", "pg_database", Place.SERVER, Owner.OWN, Securable.DATABASE),
    LOGIN_SETTINGS("login settings", "pg_db_role_setting", Place.SERVER, Owner.NONE, null),
    /** A comment, a list of grants or the like. It is kept wherever its subject is. */
    ANNOTATION("annotation", null, Place.SUBJECT, Owner.NONE, null),
    /** A record that the server keeps for itself. No statement can name it. */
    INTERNAL("internal record", null, Place.DATABASE, Owner.NONE, null);

    /** What an object is in, and so what its name is unique within. */
    public enum Place {
        SERVER,
        DATABASE,
        SCHEMA,
        /** The table or domain that is the parent in its header. */
        HOLDER,
        /** The object that it is about, which is the parent in its header. */
        SUBJECT
    }

    /** Who may alter and drop an object. */
    public enum Owner {
        /** The role in its header. */
        OWN,
        /** The owner of its {@linkplain CatalogObject#holder holder}. */
        HOLDER,
        /** Nobody owns it, so it keeps no role from being dropped. */
        NONE
    }

    private final String noun;
    private final @Nullable String systemCatalog;
    private final Place place;
    private final Owner owner;
    private final @Nullable Securable securable;

    ObjectClass(String noun, @Nullable String systemCatalog, Place place, Owner owner, @Nullable Securable securable) {
        this.noun = noun;
        this.systemCatalog = systemCatalog;
        this.place = place;
        this.owner = owner;
        this.securable = securable;
    }

    /** What messages call it. */
    public String noun() {
        return noun;
    }

    /** The table of {@code pg_catalog} that lists it; null if none does. */
    public @Nullable String systemCatalog() {
        return systemCatalog;
    }

    public Place place() {
        return place;
    }

    public Owner owner() {
        return owner;
    }

    /** Which privileges it has; null if nothing can be granted on it. */
    public @Nullable Securable securable() {
        return securable;
    }
}
