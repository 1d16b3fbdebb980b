package io.ingotdb.server.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptsTest {
    private static final List<String> IN_ORDER =
            List.of("V1__a.sql", "V1.1__a.sql", "V1_2__a.sql", "V2__a.sql", "V10__a.SQL");

    @TempDir
    Path folder;

    @Test
    void aFolderGivesItsScriptsInNaturalOrder() throws IOException {
        for (String name : Stream.concat(IN_ORDER.stream(), Stream.of("notes.txt", ".V3__a.sql"))
                .toList()) {
            Files.writeString(folder.resolve(name), name);
        }
        assertThat(Scripts.at(folder)).extracting(Script::text).isEqualTo(IN_ORDER);
    }

    @Test
    void flywaysNamesRunInItsOrderWithoutTheUndoScripts() throws IOException {
        List<String> expected =
                List.of("0_roles.sql", "b/V1__a.sql", "a/V2__a.sql", "b/V3__a.sql", "b/R__a.sql", "R__a_b.sql");
        write(expected);
        write(List.of("a/U2__a.sql"));
        assertThat(Scripts.at(folder)).extracting(Script::text).isEqualTo(expected);
        assertThat(Scripts.at(folder.resolve("a/U2__a.sql"))).hasSize(1);
    }

    @Test
    void subfoldersThatRepeatAVersionRunOneAfterAnother() throws IOException {
        List<String> expected = List.of("a/V1__a.sql", "a/V2__a.sql", "b/V1__a.sql");
        write(expected);
        assertThat(Scripts.at(folder)).extracting(Script::text).isEqualTo(expected);
    }

    @Test
    void soDoesAFolderInAJar() throws IOException {
        Path jar = folder.resolve("app.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("db/"));
            for (String name : new TreeSet<>(IN_ORDER)) {
                out.putNextEntry(new JarEntry("db/" + name));
                out.write(name.getBytes(StandardCharsets.UTF_8));
            }
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            assertThat(Scripts.onClassPath("/db/", loader))
                    .extracting(Script::text)
                    .isEqualTo(IN_ORDER);
            assertThat(Scripts.onClassPath("db/V2__a.sql", loader)).hasSize(1);
        }
    }

    @Test
    void readsUtf16AndGzipAndNamesTheLineThatIsInAnotherEncoding() throws IOException {
        String text = "SELECT 1;\nSELECT 'é';";
        Files.writeString(folder.resolve("a.sql"), "\uFEFF" + text, StandardCharsets.UTF_16LE);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("b.sql.gz")))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Scripts.at(folder)).extracting(Script::text).containsExactly(text, text);
        Files.writeString(folder.resolve("c.sql"), text, StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Scripts.at(folder)).hasMessageContaining("c.sql:2: the text is not in UTF-8");
    }

    @Test
    void aFailureNamesTheFileAndLine() throws IOException {
        Path script = Files.writeString(folder.resolve("bad.sql"), "\uFEFFSET a.b = 1;\r\n\r\nSELECT 1\r\nFROM FROM");
        assertThatThrownBy(() -> Ingot.builder().init(folder).start())
                .hasMessageStartingWith(script + ":4: syntax error");
        Files.writeString(script, "BEGIN;");
        assertThatThrownBy(() -> Ingot.builder().init(script).start()).hasMessageContaining("without COMMIT");
    }

    private void write(List<String> names) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), name);
        }
    }
}
