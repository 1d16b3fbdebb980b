package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.LockModeType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import liquibase.Liquibase;
import liquibase.database.jvm.JdbcConnection;
import liquibase.resource.ClassLoaderResourceAccessor;
import org.flywaydb.core.Flyway;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.hibernate.exception.ConstraintViolationException;
import org.junit.jupiter.api.Test;

/** Each tool makes the schema. Hibernate then validates it, and works with it. */
class FrameworksTest extends WithServer {
    @Entity(name = "author")
    static class Author {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        Long id;

        @Column(nullable = false, unique = true)
        String name = "Anonymous";

        @Version
        int version;

        @OneToMany(mappedBy = "author", cascade = CascadeType.ALL)
        List<Book> books = new ArrayList<>();
    }

    @Entity(name = "book")
    static class Book {
        @Id
        UUID id = UUID.randomUUID();

        String title = "Beowulf";

        @Column(precision = 8, scale = 2)
        BigDecimal price = new BigDecimal("7.50");

        Instant published = Instant.parse("2001-02-03T04:05:06Z");
        String[] tags = {"verse"};

        @ManyToOne
        Author author;
    }

    @Entity(name = "manuscript")
    static class Manuscript {
        @Id
        int id = 1;

        @Lob
        String body = "Hwæt! ".repeat(1000);

        @Lob
        byte[] scan = new byte[5000];
    }

    @Test
    void hibernateKeepsLobsInLargeObjects() throws SQLException {
        try (Target ingot = Target.empty(server.port());
                SessionFactory sessions = new Configuration()
                        .addAnnotatedClass(Manuscript.class)
                        .setProperty("hibernate.connection.url", ingot.url())
                        .setProperty("hibernate.hbm2ddl.auto", "create")
                        .buildSessionFactory()) {
            Manuscript written = new Manuscript();
            written.scan[4999] = 7;
            sessions.inTransaction(session -> session.persist(written));
            sessions.inTransaction(session -> {
                assertThat(session.find(Manuscript.class, 1))
                        .usingRecursiveComparison()
                        .isEqualTo(written);
                assertThat(session.createNativeQuery("SELECT count(*) FROM pg_largeobject_metadata", Long.class)
                                .getSingleResult())
                        .isEqualTo(2);
            });
        }
    }

    @Test
    void flyway() throws SQLException {
        try (Target ingot = Target.empty(server.port())) {
            Flyway flyway = Flyway.configure()
                    .dataSource(ingot.url(), "postgres", "")
                    .locations("classpath:flyway")
                    .cleanDisabled(false)
                    .load();
            assertThat(flyway.migrate().migrationsExecuted).isEqualTo(2);
            assertThat(flyway.validateWithResult().validationSuccessful).isTrue();
            useEntities(ingot, "validate");
            flyway.clean();
            assertThat(flyway.migrate().migrationsExecuted).isEqualTo(2);
        }
    }

    @Test
    void liquibase() throws Exception {
        try (Target ingot = Target.empty(server.port());
                Liquibase liquibase = new Liquibase(
                        "liquibase.yaml", new ClassLoaderResourceAccessor(), new JdbcConnection(ingot.connect()))) {
            liquibase.update("");
            liquibase.validate();
            useEntities(ingot, "validate");
            liquibase.rollback(1, "");
            assertThat(liquibase.listUnrunChangeSets(null, null)).hasSize(1);
            ingot.execute(
                    "CREATE DOMAIN quantity AS int CHECK (VALUE > 0); CREATE TABLE stock (id serial PRIMARY KEY, amount quantity)");
            liquibase.dropAll();
            try (Connection connection = ingot.connect()) {
                ResultSet tables =
                        connection.getMetaData().getTables(null, "public", "%", new String[] {"TABLE", "SEQUENCE"});
                assertThat(tables.next()).as("something is left").isFalse();
            }
        }
    }

    @Test
    void hibernate() throws SQLException {
        try (Target ingot = Target.empty(server.port())) {
            for (String schemaAction : List.of("create", "update", "validate")) {
                useEntities(ingot, schemaAction);
            }
        }
    }

    private static void useEntities(Target target, String schemaAction) {
        Configuration configuration = new Configuration()
                .addAnnotatedClasses(Author.class, Book.class)
                .setProperty("hibernate.connection.url", target.url())
                .setProperty("hibernate.hbm2ddl.auto", schemaAction)
                .setProperty("hibernate.hbm2ddl.halt_on_error", true);
        try (SessionFactory sessions = configuration.buildSessionFactory()) {
            Author author = new Author();
            Book book = new Book();
            book.author = author;
            author.books.add(book);
            sessions.inTransaction(session -> session.persist(author));
            assertThatThrownBy(() -> sessions.inTransaction(session -> session.persist(new Author())))
                    .isInstanceOfSatisfying(
                            ConstraintViolationException.class,
                            e -> assertThat(e.getConstraintName()).isEqualTo("author_name_key"));
            sessions.inTransaction(
                    session -> session.find(Author.class, author.id, LockModeType.PESSIMISTIC_WRITE).name = "Unknown");
            sessions.inTransaction(session -> {
                Book found = session.createQuery(
                                "from book b join fetch b.author where year(b.published) = :year order by b.title limit 1",
                                Book.class)
                        .setParameter("year", 2001)
                        .getSingleResult();
                assertThat(List.of(found.price, found.published, List.of(found.tags), found.author.version))
                        .containsExactly(book.price, book.published, List.of("verse"), 1);
                session.remove(found.author);
            });
            sessions.inSession(session -> assertThat(session.createQuery("select count(*) from book", Long.class)
                            .getSingleResult())
                    .isZero());
        }
    }
}
