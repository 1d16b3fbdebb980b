package io.ingotdb.linker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkerTest {
    @TempDir
    Path folder;

    @Test
    void linkedClassesBehaveAsBeforeAndNeedNoBootstrap() throws Exception {
        copySample();
        Linker.main(new String[] {folder.toString()});
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Supplier<?> linked = (Supplier<?>)
                    loader.loadClass(Sample.class.getName()).getConstructor().newInstance();
            assertThat(linked.get()).isEqualTo(new Sample().get());
        }
        assertThat(contents().values()).noneMatch(bytes -> bytes.contains("LambdaMetafactory"));
        assertThat(contents().keySet()).anyMatch(name -> name.contains(LambdaClass.INFIX));
    }

    @Test
    void linkingAgainChangesNothingWhetherOrNotTheSourceWasCompiledAgain() throws IOException {
        copySample();
        Linker.main(new String[] {folder.toString()});
        Map<String, String> once = contents();
        Linker.main(new String[] {folder.toString()});
        assertThat(contents()).isEqualTo(once);
        copySample();
        Linker.main(new String[] {folder.toString()});
        assertThat(contents()).isEqualTo(once);
    }

    private void copySample() throws IOException {
        for (Class<?> type : Sample.class.getNestMembers()) {
            String name = type.getName().replace('.', '/') + ".class";
            Files.createDirectories(folder.resolve(name).getParent());
            try (InputStream bytes = Sample.class.getResourceAsStream("/" + name)) {
                Files.write(folder.resolve(name), bytes.readAllBytes());
            }
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file.toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
