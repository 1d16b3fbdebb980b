package io.ingotdb.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import liquibase.database.Database;
import liquibase.database.DatabaseFactory;
import liquibase.resource.ClassLoaderResourceAccessor;
import org.flywaydb.core.Flyway;
import org.jooq.CloseableDSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;

/** Tools that are given only the URL find the driver, and take the database for PostgreSQL. */
class UrlInToolsTest {
    @Test
    void flyway() {
        Flyway flyway = Flyway.configure()
                .dataSource("jdbc:ingot:mem:flyway", "sa", "")
                .locations("classpath:db")
                .load();
        assertThat(flyway.migrate().migrationsExecuted).isEqualTo(2);
    }

    @Test
    void liquibase() throws Exception {
        try (Database database = DatabaseFactory.getInstance()
                .openDatabase("jdbc:ingot:mem:liquibase", "sa", "", null, new ClassLoaderResourceAccessor())) {
            assertThat(database.getShortName()).isEqualTo("postgresql");
        }
    }

    @Test
    void jooq() {
        try (CloseableDSLContext jooq = DSL.using("jdbc:ingot:mem:jooq")) {
            assertThat(jooq.dialect()).isEqualTo(SQLDialect.POSTGRES);
        }
    }
}
