package io.ingotdb.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnableJarIT {
    /** {@code -Dingot.java=FOLDER} names another Java to run it on. */
    @Test
    void servesFromAnyFolderAndStopsCleanly(@TempDir Path folder) throws Exception {
        Files.copy(Path.of("../server/target/ingot.jar"), folder.resolve("copy.jar"));
        Path java = Path.of(System.getProperty("ingot.java", System.getProperty("java.home")), "bin", "java");
        Process process = new ProcessBuilder(java.toString(), "-jar", "copy.jar", "--port", "0")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            String firstLine = process.inputReader().readLine();
            assertThat(firstLine).startsWith("Ingot ").contains("is ready");
            String port = firstLine.replaceAll(".* -p (\\d+) .*", "$1");
            try (Connection connection =
                    DriverManager.getConnection("jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres")) {
                assertThat(Queries.single(connection, "SELECT 'a' < 'B' COLLATE \"en-x-icu\""))
                        .isEqualTo("t");
                // The jar leaves out some of ICU's data. These use each kind that it keeps.
                assertThat(Queries.single(
                                connection,
                                "SELECT initcap('istanbul' COLLATE \"tr-x-icu\") || normalize('\ufb01', NFKC)"))
                        .isEqualTo("\u0130stanbulfi");
                connection.createStatement().execute("CREATE EXTENSION unaccent");
                assertThat(Queries.single(connection, "SELECT unaccent('\u00c6\u00f8')"))
                        .isEqualTo("AEo");
                Queries.assertJoinFails(connection, "22007");
            }
            process.toHandle().destroy();
            assertThat(process.inputReader().lines())
                    .endsWith("Ingot has stopped.")
                    .anyMatch(line -> line.contains("ERROR:  "));
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
    }
}
