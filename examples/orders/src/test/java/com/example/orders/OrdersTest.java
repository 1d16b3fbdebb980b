package com.example.orders;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.zaxxer.hikari.HikariDataSource;
import io.ingotdb.testkit.IngotTest;
import io.ingotdb.testkit.Migration;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

@IngotTest(init = "classpath:db/migration")
class OrdersTest {
    static class WithFlyway implements Migration {
        @Override
        public void migrate(DataSource database) {
            Flyway.configure().dataSource(database).load().migrate();
        }
    }

    @RepeatedTest(5)
    void everyTestCanBuyAllTheAnvils(DataSource database) throws SQLException {
        assertEquals(1, new Orders(database).place("anvil", 3));
    }

    @Test
    @IngotTest(migrations = WithFlyway.class)
    void stockCannotGoBelowZero(DataSource database) {
        SQLException refusal = assertThrows(SQLException.class, () -> new Orders(database).place("anvil", 4));
        assertEquals("23514", refusal.getSQLState());
    }

    @Test
    void aPoolNeedsOnlyTheUrl() throws SQLException {
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl("jdbc:ingot:mem:shop?init=classpath:db/migration");
            Orders orders = new Orders(pool);
            assertEquals(1, orders.place("anvil", 1));
            assertEquals(2, orders.place("anvil", 1));
        }
    }
}
