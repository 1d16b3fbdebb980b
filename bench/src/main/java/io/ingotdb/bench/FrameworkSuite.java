package io.ingotdb.bench;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.logging.LogManager;
import org.flywaydb.core.Flyway;
import org.hibernate.SessionFactory;
import org.hibernate.jpa.HibernatePersistenceConfiguration;
import org.jspecify.annotations.Nullable;

/** An application's tests as most are written: Flyway migrates, and each test goes through Hibernate and is rolled back. */
final class FrameworkSuite {
    private static final int ROWS = 10;

    private FrameworkSuite() {}

    /** The parent of all items. */
    @Entity(name = "Account")
    @Table(name = "account")
    static class Account {
        @Id
        long id;

        String name = "";
    }

    /** A row of the first table. */
    @Entity(name = "Item")
    @Table(name = "item0")
    static class Item {
        @Id
        long id;

        @ManyToOne
        @JoinColumn(name = "account_id")
        @Nullable
        Account account;

        String title = "";
        BigDecimal amount = BigDecimal.ZERO;
        LocalDateTime created = LocalDateTime.of(2024, 1, 1, 12, 0);
        String status = "new";
    }

    /** Returns the number of rows that the tests read. */
    static long run(String url) {
        LogManager.getLogManager().reset();
        migrate(url);
        long rows = 0;
        try (SessionFactory factory = new HibernatePersistenceConfiguration("tests")
                .managedClasses(Account.class, Item.class)
                .jdbcUrl(url)
                .property("hibernate.hbm2ddl.auto", "validate")
                .createEntityManagerFactory()) {
            for (int test = 0; test < TestSuite.TESTS; test++) {
                try (EntityManager entities = factory.createEntityManager()) {
                    entities.getTransaction().begin();
                    rows += test(entities);
                    entities.getTransaction().rollback();
                }
            }
        }
        return rows;
    }

    /** Each table has a script of its own. */
    private static void migrate(String url) {
        try {
            Path folder = Files.createTempDirectory("migrations");
            List<String> statements = TestSuite.migration(TestSuite.TABLES);
            Files.writeString(folder.resolve("V1__accounts.sql"), statements.get(0));
            for (int table = 0; table < TestSuite.TABLES; table++) {
                Files.writeString(
                        folder.resolve("V" + (table + 2) + "__items.sql"),
                        String.join(";\n", statements.subList(1 + 3 * table, 4 + 3 * table)));
            }
            Flyway.configure()
                    .dataSource(url, null, null)
                    .locations("filesystem:" + folder)
                    .load()
                    .migrate();
            Commands.run(List.of("rm", "-rf", folder.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long test(EntityManager entities) {
        Account account = new Account();
        account.id = 1;
        entities.persist(account);
        for (int id = 1; id <= ROWS; id++) {
            Item item = new Item();
            item.id = id;
            item.account = account;
            item.amount = BigDecimal.valueOf(id);
            entities.persist(item);
        }
        entities.flush();
        entities.clear();
        for (long id = 1; id <= ROWS; id += 2) {
            entities.find(Item.class, id).status = "paid";
        }
        long rows = entities.createQuery(
                        "from Item i join fetch i.account where i.status = 'paid' order by i.amount desc", Item.class)
                .setMaxResults(3)
                .getResultList()
                .size();
        rows += entities.createQuery(
                        "select a.name, sum(i.amount) from Account a left join Item i on i.account = a group by a.name",
                        Object[].class)
                .getResultList()
                .size();
        return rows
                + entities.createQuery("delete from Item i where i.amount > 5").executeUpdate();
    }
}
