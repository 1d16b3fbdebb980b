package io.ingotdb.planner.resolve;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.types.Environment;
import java.util.List;

/** A context with its cast profile replaced. */
record UnderProfile(AnalysisContext original, CastProfile castProfile) implements AnalysisContext {
    @Override
    public Catalog catalog() {
        return original.catalog();
    }

    @Override
    public Environment environment() {
        return original.environment();
    }

    @Override
    public List<Integer> searchPath() {
        return original.searchPath();
    }

    @Override
    public int temporarySchema() {
        return original.temporarySchema();
    }

    @Override
    public String databaseName() {
        return original.databaseName();
    }

    @Override
    public void requireUsage(Schema schema) {
        original.requireUsage(schema);
    }

    @Override
    public Catalog sharedCatalog() {
        return original.sharedCatalog();
    }

    @Override
    public List<Integer> explicitSearchPath() {
        return original.explicitSearchPath();
    }
}
