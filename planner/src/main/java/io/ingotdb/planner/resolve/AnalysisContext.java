package io.ingotdb.planner.resolve;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.types.Environment;
import java.util.List;

/** What the meaning of a statement depends on, besides its text. */
public interface AnalysisContext {
    Catalog catalog();

    /** For reading literals. */
    Environment environment();

    CastProfile castProfile();

    /** The oids of the schemas to search, in order, with {@code pg_catalog} and the temporary schema in their places. */
    List<Integer> searchPath();

    /** The oid of the session's temporary schema, or 0 if it has none yet. */
    int temporarySchema();

    String databaseName();

    /** Fails unless the session may look into a schema that a name gives. */
    default void requireUsage(Schema schema) {}
    /** The same context under another cast profile. */
    default AnalysisContext under(CastProfile profile) {
        return new UnderProfile(this, profile);
    }

    /** The context for SQL that was written for PostgreSQL, or printed by the server. */
    default AnalysisContext withoutForeignDialect() {
        return castProfile().dialect().isForeign() ? under(CastProfiles.INGOT) : this;
    }

    /** The catalog of roles and databases, with this transaction's changes. */
    Catalog sharedCatalog();

    /** The schemas of {@code search_path} that exist. Objects are created in the first. */
    List<Integer> explicitSearchPath();
}
