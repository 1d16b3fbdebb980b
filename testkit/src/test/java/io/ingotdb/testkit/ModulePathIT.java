package io.ingotdb.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packaged server, with the jars that it depends on, as modules. */
class ModulePathIT {
    /** The server's jar holds the protocol's classes, and that of the types holds what it needs of Jackson. */
    private static final Pattern NEEDED = Pattern.compile("(ingot-(?!protocol|testkit)|icu4j|slf4j-api).*\\.jar");

    @Test
    void answersAQuery() throws Exception {
        Path[] jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(path -> NEEDED.matcher(path.getFileName().toString()).matches())
                .toArray(Path[]::new);
        ModuleFinder finder = ModuleFinder.of(jars);
        List<String> names = finder.findAll().stream()
                .map(module -> module.descriptor().name())
                .toList();
        assertThat(names).contains("io.ingotdb.server", "io.ingotdb.engine");

        Configuration resolved = ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), names);
        ModuleLayer layer =
                ModuleLayer.boot().defineModulesWithOneLoader(resolved, ClassLoader.getPlatformClassLoader());
        Class<?> ingot = layer.findLoader("io.ingotdb.server").loadClass("io.ingotdb.Ingot");
        Object builder = ingot.getMethod("builder").invoke(null);
        try (AutoCloseable server =
                        (AutoCloseable) builder.getClass().getMethod("start").invoke(builder);
                Connection connection = DriverManager.getConnection(
                        (String) ingot.getMethod("jdbcUrl").invoke(server))) {
            assertThat(Queries.single(connection, "SELECT upper(format_type(23, NULL)) || 0.1::float8 + 0.2"))
                    .isEqualTo("INTEGER0.30000000000000004");
        }
    }
}
