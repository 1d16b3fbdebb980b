package io.ingotdb.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.ingotdb.IngotDatabase;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.jdbc.core.JdbcTemplate;

@SpringBootTest(properties = "spring.datasource.hikari.maximum-pool-size=1")
@RestoreDatabase
class RestoreDatabaseTest {
    private static final Set<Integer> BACKENDS = ConcurrentHashMap.newKeySet();
    private static final Set<Long> BLOCKS = ConcurrentHashMap.newKeySet();

    @Autowired
    JdbcTemplate jdbc;

    /** Runs often enough for the driver to prepare its statements on the server. */
    @RepeatedTest(12)
    void rowsAndDefinitionsGoBackUnderThePoolsOpenConnection() {
        assertThat(jdbc.getDataSource()).isInstanceOf(HikariDataSource.class);
        assertThat(jdbc.queryForObject("INSERT INTO accounts (owner) VALUES (?) RETURNING id", Integer.class, "ann"))
                .isOne();
        jdbc.execute("ALTER TABLE accounts DROP owner; CREATE TABLE extra ()");
        BACKENDS.add(jdbc.queryForObject("SELECT pg_backend_pid()", Integer.class));
        assertThat(BACKENDS).hasSize(1);
    }

    @RepeatedTest(3)
    void aBlockOfIdsIsNeverHandedOutTwice() {
        assertThat(BLOCKS.add(jdbc.queryForObject("SELECT nextval('blocks')", Long.class)))
                .isTrue();
    }

    @Nested
    class Inner {
        @RepeatedTest(2)
        void inheritsTheAnnotationAndLeavesNoFaultBehind(@Autowired IngotDatabase database) {
            jdbc.execute("CREATE TABLE extra ()");
            database.onNext("CREATE TABLE").fail("40001");
        }
    }
}
