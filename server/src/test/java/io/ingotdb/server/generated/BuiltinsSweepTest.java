package io.ingotdb.server.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ingotdb.Ingot;
import io.ingotdb.server.ReferenceServer;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Calls the functions, operators, aggregates and casts of PostgreSQL's catalogs with edge values on both servers, as far
 * as {@code edge-values.txt} has their types. It needs a {@link ReferenceServer}; {@code -Dingot.calls} says how many
 * calls of each are made.
 */
class BuiltinsSweepTest {
    @RegisterExtension
    static final ReferenceServer REFERENCE = new ReferenceServer();

    private static final int CALLS = Integer.getInteger("ingot.calls", 8);

    /** PostgreSQL's own machinery, as it describes it. The functions behind operators and casts are reached through those. */
    private static final String INTERNAL =
            "^(implementation of|I/O|hash$|less-equal-greater|aggregate|convert \\w+ to \\w+$|deprecated|larger of|smaller of|window RANGE|adjust|GIN|GiST|SP-GiST|increment|decrement|.*difference of two|transition|\\(internal)";

    /** Each row is a call with {@code @} for its arguments, and their types. */
    private static final String SUBJECTS = """
            SELECT quote_ident(proname) || '(' || rtrim(repeat('@, ', pronargs), ', ') || ')', array_to_string(proargtypes::regtype[], ';')
            FROM pg_proc WHERE pronamespace = 11 AND prokind = 'f' AND pronargs > 0 AND provolatile <> 'v' AND provariadic IN (0, 2276)
                AND proname !~ '^(pg_|has_|current_|row_security|to_reg|txid_|schema_to|database_to)' AND obj_description(oid, 'pg_proc') !~ '%s'
            UNION ALL SELECT 'to_json(ARRAY[' || proname || '(' || rtrim(repeat('@, ', pronargs), ', ') || ')::text])', array_to_string(proargtypes::regtype[], ';')
            FROM pg_aggregate JOIN pg_proc ON pg_proc.oid = aggfnoid WHERE aggkind = 'n' AND pronargs > 0
            UNION ALL SELECT CASE WHEN oprleft = 0 THEN '' ELSE '@ ' END || oprname || ' @', concat_ws(';', nullif(oprleft, 0)::regtype, oprright::regtype) FROM pg_operator
            UNION ALL SELECT '@::' || format_type(casttarget, -1), castsource::regtype::text FROM pg_cast WHERE casttarget::regtype::text !~ '^reg'
            ORDER BY 1, 2""".formatted(INTERNAL);

    private static final Map<String, String> POLYMORPHIC = Map.of(
            "anyelement",
            "integer",
            "anycompatible",
            "integer",
            "anynonarray",
            "integer",
            "anyarray",
            "integer[]",
            "anycompatiblearray",
            "integer[]",
            "anyrange",
            "int4range",
            "anymultirange",
            "int4multirange",
            "\"any\"",
            "text");

    private static final Pattern LONG_FRACTION = Pattern.compile("\\d+\\.\\d{10,}");

    /** Calls whose differences {@code docs/compatibility.md} lists, or that only PostgreSQL's own code has a use for. */
    private static final Pattern DIFFERENT = Pattern.compile(String.join(
            "|",
            "^\\[@::\\w+, regconfig]",
            "range_canonical",
            "xmlvalidate",
            "_transfn",
            "^\\[@ \\* @, box;point]",
            "\\[avg\\(@\\)::text]\\), (real|double|interval)"));

    private final Findings findings = new Findings();

    @Test
    void builtinsGivePostgresAnswers() throws IOException {
        assumeTrue(REFERENCE.url() != null, "the sweep needs a PostgreSQL");
        Map<String, List<String>> values = edgeValues();
        int swept = 0;
        try (Ingot server = Ingot.builder().castProfile("postgres").start();
                Database ingot = Database.create(server.jdbcUrl())) {
            Database reference = Database.create(REFERENCE.url());
            List<List<String>> subjects = reference.rows(SUBJECTS);
            reference.require("SET statement_timeout = '1s'");
            ingot.require("SET statement_timeout = '10s'");
            for (List<String> subject : subjects) {
                List<String> types =
                        Lists.map(List.of(subject.get(1).split(";", -1)), type -> POLYMORPHIC.getOrDefault(type, type));
                if (values.keySet().containsAll(types)
                        && !DIFFERENT.matcher(subject.toString()).find()) {
                    swept++;
                    calls(subject.get(0), types, values).stream()
                            .flatMap(call -> compare(subject.toString(), call, ingot, reference).stream())
                            .findFirst()
                            .ifPresent(fault -> findings.add(fault, fault::account));
                }
            }
            List.of(ingot, reference).forEach(database -> database.require("RESET statement_timeout"));
            compareStrictness(ingot, reference);
            reference.drop();
        }
        System.out.printf("%d functions, operators and casts%n", swept);
        assertThat(swept).as("functions, operators and casts").isGreaterThan(1400);
        findings.requireNone();
    }

    /** An aggregate is called over three rows. */
    private static Set<String> calls(String template, List<String> types, Map<String, List<String>> values) {
        Choices choices = Choices.seeded((template + types).hashCode());
        Function<String, String> literal =
                type -> (choices.oneIn(15) ? "NULL" : "'" + choices.among(values.get(type)) + "'") + "::"
                        + (type.equals("character") ? "bpchar" : type.replaceFirst("^bit$", "\"bit\""));
        boolean isAggregate = template.startsWith("to_json(ARRAY");
        Set<String> calls = new LinkedHashSet<>();
        for (int i = 0; i < CALLS; i++) {
            String call = template;
            for (int place = 0; place < types.size(); place++) {
                call = call.replaceFirst(
                        "(?<=^|[( ])@(?=$|[,):]| \\S+ @$)",
                        Matcher.quoteReplacement(
                                "(" + (isAggregate ? "column" + (place + 1) : literal.apply(types.get(place))) + ")"));
            }
            String rows = Stream.generate(() -> "(" + String.join(", ", Lists.map(types, literal)) + ")")
                    .limit(3)
                    .collect(Collectors.joining(", "));
            calls.add("SELECT " + call + (isAggregate ? " FROM (VALUES " + rows + ") v" : " LIMIT 5"));
        }
        return calls;
    }

    private static Optional<Fault> compare(String subject, String call, Database ingot, Database reference) {
        Answer expected = reference.run(call);
        // PostgreSQL has given up, or is at fault itself.
        boolean isUseless =
                expected.failed() && Set.of("57014", "XX000", "54000", "53200").contains(expected.state());
        if (isUseless) {
            return Optional.empty();
        }
        Answer actual = ingot.run(call);
        // With several bad arguments, either server may name any. PostgreSQL also objects to some when another is NULL.
        boolean bothRefuse = expected.failed()
                && actual.failed()
                && !actual.isInternalError()
                && call.indexOf("::") != call.lastIndexOf("::");
        boolean excused = bothRefuse || (expected.failed() && !actual.failed() && call.contains("(NULL::"));
        return excused ? Optional.empty() : Fault.between(subject, call, rounded(expected), rounded(actual));
    }

    /** The last digits of floating-point functions depend on the library. */
    private static Answer rounded(Answer answer) {
        if (answer.failed() || answer.lines().get(0).endsWith(":" + Types.NUMERIC.oid())) {
            return answer;
        }
        return new Answer(
                null,
                "",
                Lists.map(
                        answer.lines(),
                        line -> LONG_FRACTION
                                .matcher(line)
                                .replaceAll(number -> new BigDecimal(number.group())
                                        .round(new MathContext(12))
                                        .stripTrailingZeros()
                                        .toPlainString())));
    }

    /** The planner takes a strict function to give NULL for NULL, and computes an immutable one once. */
    private void compareStrictness(Database ingot, Database reference) {
        String query =
                "SELECT proname || '(' || proargtypes::text || ')', proisstrict, provolatile FROM pg_proc WHERE pronamespace = 11 AND prokind = 'f'";
        Map<String, List<String>> expected = new HashMap<>();
        reference
                .rows(query + " AND proname !~ '^(pg_|acl)' AND obj_description(oid, 'pg_proc') !~ '^I/O'")
                .forEach(row -> expected.put(row.get(0), row));
        for (List<String> actual : ingot.rows(query)) {
            List<String> wanted = expected.getOrDefault(actual.get(0), actual);
            boolean hasSeveralArguments = actual.get(0).contains(" ");
            boolean wronglyStrict = hasSeveralArguments
                    && actual.get(1).equals("t")
                    && wanted.get(1).equals("f");
            if (wronglyStrict || actual.get(2).equals("i") != wanted.get(2).equals("i")) {
                findings.add(
                        new Fault("declaration of " + actual.get(0), ""),
                        () -> "expected " + wanted + " but got " + actual);
            }
        }
    }

    private static Map<String, List<String>> edgeValues() throws IOException {
        Map<String, List<String>> values = new HashMap<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/generated/edge-values.txt"))) {
            int colon = line.indexOf(": ");
            if (!line.startsWith("#")) {
                values.put(
                        line.substring(0, colon),
                        List.of(line.substring(colon + 2).split(" \\| ", -1)));
            }
        }
        return values;
    }
}
