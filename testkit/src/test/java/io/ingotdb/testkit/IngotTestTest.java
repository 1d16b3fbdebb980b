package io.ingotdb.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.IngotDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@IngotTest(init = "classpath:db", migrations = IngotTestTest.SecondAccount.class, settings = "work_mem = 7MB")
@Execution(ExecutionMode.CONCURRENT)
class IngotTestTest {
    private static final AtomicInteger MIGRATIONS = new AtomicInteger();

    static final class SecondAccount implements Migration {
        @Override
        public void migrate(DataSource database) throws SQLException {
            MIGRATIONS.incrementAndGet();
            try (Connection connection = database.getConnection()) {
                connection.createStatement().execute("INSERT INTO accounts (owner) VALUES ('bob')");
            }
        }
    }

    @RepeatedTest(20)
    void eachTestStartsFromTheMigratedState(Connection connection, DataSource source) throws SQLException {
        assertThat(Queries.single(connection, "INSERT INTO accounts (owner) VALUES ('cy') RETURNING id"))
                .isEqualTo("3");
        try (Connection other = source.getConnection()) {
            assertThat(Queries.single(other, "SELECT string_agg(owner, ' ' ORDER BY id) FROM accounts"))
                    .isEqualTo("ann bob cy");
        }
        assertThat(MIGRATIONS).hasValue(1);
    }

    @Test
    void failsWherePostgresWould(Connection connection) {
        Queries.assertJoinFails(connection, "42883");
    }

    @Test
    @IngotTest(castProfile = "ingot")
    void aMethodCanHaveItsOwnOptions(Connection connection) {
        Queries.assertJoinFails(connection, "22007");
    }

    @Test
    @IngotTest(settings = {"timezone=Asia/Kathmandu", "default_transaction_read_only=on"})
    void theTimeZoneOverridesThatOfTheJvm(Connection connection) throws SQLException {
        assertThat(Queries.single(connection, "SHOW TimeZone")).isEqualTo("Asia/Kathmandu");
    }

    @Nested
    class Inner {
        private String name;

        @BeforeEach
        void remember(IngotDatabase database) {
            name = database.name();
        }

        @Test
        void sharesTheOptionsOfItsClassAndTheForkOfItsSetUp(Connection connection) throws SQLException {
            assertThat(Queries.single(connection, "SELECT current_database()")).isEqualTo(name);
            assertThat(Queries.single(connection, "SHOW work_mem")).isEqualTo("7MB");
        }
    }
}
