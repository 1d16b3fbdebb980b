package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jooq.codegen.GenerationTool;
import org.jooq.meta.jaxb.Configuration;
import org.jooq.meta.jaxb.Database;
import org.jooq.meta.jaxb.Generator;
import org.jooq.meta.jaxb.Jdbc;
import org.jooq.meta.jaxb.Logging;
import org.jooq.meta.jaxb.OnError;
import org.jooq.meta.jaxb.SchemaMappingType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** jOOQ's code generator reads more of the catalogs than any other tool. */
class JooqTest extends WithServer {
    /** In PostgreSQL these include the C code behind the operator classes. */
    private static final String EXTENSIONS_ROUTINES =
            "SELECT proname FROM pg_proc JOIN pg_depend ON objid = oid AND deptype = 'e'";

    @Test
    void generatesWhatItDoesForPostgres(@TempDir Path folder) throws Exception {
        try (Target ingot = Target.filled(server.port());
                Target postgres = Target.filled(Programs.postgresPort())) {
            Map<Path, String> expected = generate(postgres, folder.resolve("postgres"));
            Map<Path, String> actual = generate(ingot, folder.resolve("ingot"));
            assertThat(actual.keySet())
                    .contains(Path.of("model/public_/tables/Customer.java"))
                    .hasSameElementsAs(expected.keySet());
            expected.forEach((file, source) ->
                    assertThat(actual.get(file)).as(file.toString()).isEqualTo(source));
        }
    }

    private static Map<Path, String> generate(Target target, Path folder) throws Exception {
        GenerationTool.generate(new Configuration()
                .withLogging(Logging.ERROR)
                .withOnError(OnError.FAIL)
                .withJdbc(new Jdbc().withUrl(target.url()))
                .withGenerator(new Generator()
                        .withDatabase(new Database()
                                .withExcludeSql(EXTENSIONS_ROUTINES)
                                .withSchemata(
                                        new SchemaMappingType().withInputSchema("public"),
                                        new SchemaMappingType().withInputSchema("shop")))
                        .withTarget(new org.jooq.meta.jaxb.Target()
                                .withPackageName("model")
                                .withDirectory(folder.toString()))));
        Map<Path, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.put(folder.relativize(file), Files.readString(file));
            }
        }
        return sources;
    }
}
