package io.ingotdb.server.generated;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import io.ingotdb.server.ReferenceServer;
import io.ingotdb.types.collection.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Generated migrations must give the answers, the catalogs and the rows that they give without the optimiser, or with a
 * {@link ReferenceServer} on PostgreSQL. With {@link Dumps}, the same goes for some of their dumps and for what restoring those gives.
 * {@code -Dingot.migrations} says how many {@link Seeds} there are.
 */
class MigrationsTest {
    @RegisterExtension
    static final ReferenceServer REFERENCE = new ReferenceServer();

    private static final int STEPS = 30;
    private static final int MIGRATIONS_PER_DUMP = 20;
    private static final int COUNT = Integer.getInteger("ingot.migrations", 8);

    private final Findings findings = new Findings();
    private int succeeded;

    @Test
    void migrationsEndAsOnTheReference() {
        int count;
        try (Ingot server = Ingot.builder().castProfile("postgres").start()) {
            Database ingot = Database.create(server.jdbcUrl());
            Database reference = Database.create(REFERENCE.url() == null ? server.jdbcUrl() : REFERENCE.url());
            reference.require("SET ingot.enable_optimizer = off; SET jit = off");
            count = Seeds.forEach(COUNT, seed -> {
                boolean dumps = Dumps.areAvailable() && seed % MIGRATIONS_PER_DUMP == 0;
                Migration migration = migrate(reference, seed);
                compare(migration, ingot, reference, dumps)
                        .ifPresent(fault -> findings.add(fault, () -> {
                            Function<List<String>, Optional<Fault>> check = steps -> compare(
                                    replay(reference, steps),
                                    ingot,
                                    reference,
                                    fault.kind().contains("dump"));
                            List<String> needed = Shrinker.withoutNeedless(
                                    migration.steps, steps -> fault.isLike(check.apply(steps)));
                            return String.join(";\n", needed) + ";\n=> "
                                    + check.apply(needed).orElse(fault).account();
                        }));
            });
            reference.drop();
            ingot.close();
        }
        findings.requireNone();
        assertThat(succeeded).as("steps that succeeded").isGreaterThan(count * STEPS / 2);
    }

    @Test
    void aForkAndARestartKeepWhatAMigrationMade(@TempDir Path folder) {
        Map<String, Description> before = new LinkedHashMap<>();
        Ingot.Builder builder = Ingot.builder().castProfile("postgres").dataDirectory(folder);
        try (Ingot server = builder.start()) {
            Seeds.forEach(COUNT / 4, seed -> {
                Database original = Database.create(server.jdbcUrl());
                migrate(original, seed);
                Description description = Description.of(original);
                try (Database fork = original.fork()) {
                    report(description.faultOf(Description.of(fork), "fork of seed " + seed));
                    before.put(original.name(), description);
                    before.put(fork.name(), description);
                }
            });
        }
        try (Ingot server = builder.start()) {
            before.forEach((name, description) -> {
                try (Database reopened = Database.open(server.jdbcUrl(), name)) {
                    report(description.faultOf(Description.of(reopened), "restart"));
                }
            });
        }
        findings.requireNone();
    }

    private void report(Optional<Fault> found) {
        found.ifPresent(fault -> findings.add(fault, fault::account));
    }

    /** The steps, with the answers of the database that they were made for. */
    private record Migration(List<String> steps, List<Answer> answers) {}

    private Migration migrate(Database database, long seed) {
        reset(database);
        MigrationGenerator generator = new MigrationGenerator(Choices.seeded(seed));
        Migration migration = new Migration(new ArrayList<>(), new ArrayList<>());
        Inventory inventory = Inventory.of(database);
        for (int i = 0; i < STEPS; i++) {
            String step = generator.next(inventory);
            Answer answer = run(database, step);
            migration.steps.add(step);
            migration.answers.add(answer);
            succeeded += answer.failed() ? 0 : 1;
            if (!answer.failed() && step.matches(".*(CREATE|ALTER|DROP) .*")) {
                inventory = Inventory.of(database);
            }
        }
        return migration;
    }

    private static Migration replay(Database database, List<String> steps) {
        reset(database);
        return new Migration(steps, Lists.map(steps, step -> run(database, step)));
    }

    private static Optional<Fault> compare(Migration migration, Database ingot, Database reference, boolean dumps) {
        reset(ingot);
        for (int i = 0; i < migration.steps.size(); i++) {
            String step = migration.steps.get(i);
            Answer expected = migration.answers.get(i);
            Answer actual = run(ingot, step);
            // Of several things that are wrong with a statement, either server may name any.
            boolean bothRefuse = expected.failed() && actual.failed() && !actual.isInternalError();
            Optional<Fault> fault = bothRefuse ? Optional.empty() : Fault.between("step", step, expected, actual);
            if (fault.isPresent()) {
                return fault;
            }
        }
        Optional<Fault> fault = Description.of(reference).faultOf(Description.of(ingot), "end");
        return fault.isEmpty() && dumps ? compareDumps(ingot, reference) : fault;
    }

    /** Not every database can be restored from its dump, so what counts is that the same comes of it on both servers. */
    private static Optional<Fault> compareDumps(Database ingot, Database reference) {
        String expected = Dumps.dump(reference);
        String actual = Dumps.dump(ingot);
        return Fault.between("dump", "-- pg_dump", Dumps.linesOf(expected), Dumps.linesOf(actual))
                .or(() -> restored(expected, reference).faultOf(restored(actual, ingot), "restored dump"));
    }

    private static Description restored(String dump, Database database) {
        clear(database);
        Dumps.restore(dump, database);
        return Description.of(database);
    }

    private static Answer run(Database database, String step) {
        Answer answer = database.run(step);
        if (answer.failed() && step.startsWith("BEGIN")) {
            database.require("ROLLBACK");
        }
        return answer;
    }

    private static void reset(Database database) {
        clear(database);
        database.require(String.join("; ", MigrationGenerator.PRELUDE));
    }

    private static void clear(Database database) {
        database.require("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
    }
}
