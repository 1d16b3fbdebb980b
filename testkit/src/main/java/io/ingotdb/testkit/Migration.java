package io.ingotdb.testkit;

import javax.sql.DataSource;

/** Prepares the database that {@link IngotTest} forks, for example by calling Flyway or Liquibase. */
@FunctionalInterface
public interface Migration {
    /** Creates the schema and the data that every test starts with. Only what it commits is kept. */
    void migrate(DataSource database) throws Exception;
}
