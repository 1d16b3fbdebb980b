package io.ingotdb.server.generated;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import io.ingotdb.server.ReferenceServer;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Generated queries over all types must give the rows of the unoptimised plan, or with a {@link ReferenceServer}
 * PostgreSQL's. So must a view of the query, made again from its printed definition.
 * {@code -Dingot.queries} says how many {@link Seeds} there are.
 */
class TypedQueriesTest {
    @RegisterExtension
    static final ReferenceServer REFERENCE = new ReferenceServer();

    private static final int QUERIES_PER_VIEW = 4;

    private Database ingot;
    private Database reference;
    private int withRows;

    @Test
    void queriesGiveTheRowsOfTheReference() {
        int count;
        Findings findings = new Findings();
        try (Ingot server = Ingot.builder().castProfile("postgres").start()) {
            connect(server);
            count = Seeds.forEach(Integer.getInteger("ingot.queries", 400), seed -> {
                Choices choices = Choices.seeded(seed);
                boolean asView = seed % QUERIES_PER_VIEW == 0;
                check(choices, asView)
                        .ifPresent(fault -> findings.add(fault, () -> {
                            List<Integer> simplest = Shrinker.simplest(
                                    choices.made(),
                                    decisions -> fault.isLike(check(Choices.replaying(decisions), asView)));
                            return check(Choices.replaying(simplest), asView)
                                    .orElse(fault)
                                    .account();
                        }));
            });
            reference.drop();
            ingot.close();
        }
        findings.requireNone();
        assertThat(withRows).as("queries that gave rows").isGreaterThan(count / 2);
    }

    private void connect(Ingot server) {
        ingot = Database.create(server.jdbcUrl());
        reference = Database.create(REFERENCE.url() == null ? server.jdbcUrl() : REFERENCE.url());
        for (Database database : List.of(ingot, reference)) {
            TypedQueryGenerator.schema().forEach(database::require);
            database.require("ANALYZE; SET jit = off; SET statement_timeout = '2s'");
        }
        reference.require("SET ingot.enable_optimizer = off");
    }

    private Optional<Fault> check(Choices choices, boolean asView) {
        TypedQueryGenerator.Query query = TypedQueryGenerator.generate(choices);
        Answer expected = reference.run(query.sql(), query.parameters());
        Answer actual = ingot.run(query.sql(), query.parameters());
        if (!actual.isInternalError() && (dependsOnThePlan(expected) || dependsOnThePlan(actual))) {
            return Optional.empty();
        }
        withRows += expected.lines().size() > 2 ? 1 : 0;
        Optional<Fault> fault = Fault.between("query", query.toString(), expected, actual);
        return fault.isEmpty() && asView && query.parameters().isEmpty() && !actual.failed()
                ? checkPrinted(query.sql(), actual)
                : fault;
    }

    private Optional<Fault> checkPrinted(String sql, Answer expected) {
        ingot.require("CREATE VIEW printed AS " + sql);
        String printed = ingot.rows("SELECT pg_get_viewdef('printed')").get(0).get(0);
        ingot.require("DROP VIEW printed");
        Answer actual = ingot.run(printed);
        return dependsOnThePlan(actual)
                ? Optional.empty()
                : Fault.between("printed view", sql + ";\n" + printed, expected, actual);
    }

    /** Whether a bad value is met, how long a query takes, and which FULL JOINs PostgreSQL can run. */
    private static boolean dependsOnThePlan(Answer answer) {
        return answer.failed()
                && (answer.state().startsWith("22")
                        || answer.state().equals("57014")
                        || answer.message().startsWith("FULL JOIN is only supported"));
    }
}
