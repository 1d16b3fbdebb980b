package io.ingotdb.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.testkit.IngotTest;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.data.r2dbc.DataR2dbcTest;
import org.springframework.boot.test.autoconfigure.jdbc.JdbcTest;
import org.springframework.boot.test.autoconfigure.jooq.JooqTest;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.r2dbc.core.DatabaseClient;
import org.springframework.test.context.TestContextManager;

class ChoiceOfDatabaseTest {
    private static final String CAST_PROFILE = "SHOW ingot.cast_profile";

    @Nested
    @JdbcTest
    class Slice {
        @Test
        void getsIngotInPlaceOfTheApplicationsDatabase(@Autowired JdbcTemplate jdbc) {
            assertThat(jdbc.queryForObject(CAST_PROFILE, String.class)).isEqualTo("postgres");
            assertThat(jdbc.queryForList("TABLE accounts")).isEmpty();
        }
    }

    @Nested
    @JdbcTest(
            properties = {"ingot.cast-profile=ingot", "ingot.init=classpath:schema.sql", "spring.sql.init.mode=never"})
    class WithOptions {
        @Test
        void theyReachTheServer(@Autowired JdbcTemplate jdbc) {
            assertThat(jdbc.queryForObject(CAST_PROFILE, String.class)).isEqualTo("ingot");
            assertThat(jdbc.queryForList("TABLE accounts")).isEmpty();
        }
    }

    @Nested
    @JdbcTest(properties = {"spring.datasource.url=jdbc:ingot:mem:named", "spring.datasource.username=sa"})
    class WithMemoryUrl {
        @Test
        void needsNoDriverClass(@Autowired JdbcTemplate jdbc) {
            assertThat(jdbc.queryForObject("SELECT current_database()", String.class))
                    .isEqualTo("named");
        }
    }

    @Nested
    @JooqTest
    class WithJooq {
        @Test
        void theDialectIsPostgres(@Autowired DSLContext jooq) {
            assertThat(jooq.dialect()).isEqualTo(SQLDialect.POSTGRES);
            assertThat(jooq.fetchCount(DSL.table("accounts"))).isZero();
        }
    }

    @Nested
    @DataR2dbcTest(properties = "spring.autoconfigure.exclude=")
    class WithR2dbc {
        @Test
        void connectsToIngot(@Autowired DatabaseClient client) {
            assertThat(client.sql(CAST_PROFILE).mapValue(String.class).one().block())
                    .isEqualTo("postgres");
        }
    }

    @SpringBootTest
    @IngotTest
    static class WithFork {}

    @Test
    void aForkThatTheContextWouldNotUseIsRefused() {
        assertThatThrownBy(() -> new TestContextManager(WithFork.class))
                .hasStackTraceContaining("replace it with @RestoreDatabase");
    }

    @SpringBootTest(classes = WithoutIngot.class, properties = "ingot.enabled=false")
    @RestoreDatabase
    static class WithoutIngot {}

    @SpringBootTest(classes = WithOwnSource.class)
    @RestoreDatabase
    static class WithOwnSource {
        @Bean
        DataSource own() {
            return new DriverManagerDataSource("jdbc:ingot:mem:own");
        }
    }

    @Test
    void aRestoreThatWouldMissTheApplicationsDataIsRefused() {
        assertThatThrownBy(() -> begin(new WithoutIngot()))
                .hasMessageContaining("needs the database that ingot-spring starts");
        assertThatThrownBy(() -> begin(new WithOwnSource())).hasMessageContaining("needs a DataSource that follows");
    }

    private static void begin(Object test) throws Exception {
        new TestContextManager(test.getClass()).beforeTestMethod(test, Object.class.getMethod("toString"));
    }
}
