package io.ingotdb.testkit.plugin;

import io.ingotdb.testkit.IngotDriver;
import liquibase.database.DatabaseConnection;
import liquibase.database.core.PostgresDatabase;
import org.jspecify.annotations.Nullable;

/** Names the driver to Liquibase, which then sees from the connection that it has PostgreSQL. */
public final class LiquibaseUrl extends PostgresDatabase {
    @Override
    public String getShortName() {
        return "ingot";
    }

    @Override
    public @Nullable String getDefaultDriver(String url) {
        return new IngotDriver().acceptsURL(url) ? IngotDriver.class.getName() : null;
    }

    @Override
    public boolean isCorrectDatabaseImplementation(DatabaseConnection connection) {
        return false;
    }
}
