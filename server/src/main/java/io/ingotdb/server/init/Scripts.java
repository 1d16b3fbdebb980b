package io.ingotdb.server.init;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Reads scripts from a file, or from all the {@code .sql} files under a folder in the order of {@link ScriptOrder}. */
public final class Scripts {
    private static final Pattern SUFFIX = Pattern.compile("(?i:\\.sql)(\\.gz)?$");

    private Scripts() {}

    public static List<Script> at(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new IOException(path + ": no such file or folder");
        } else if (!Files.isDirectory(path)) {
            return List.of(decode(path.toString(), Files.readAllBytes(path)));
        }
        List<Script> scripts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(
                            each -> isScript(path.relativize(each).toString()) && Files.isRegularFile(each))
                    .toList()) {
                scripts.add(decode(file.toString(), Files.readAllBytes(file)));
            }
        }
        return ScriptOrder.arrange(scripts);
    }

    /** From the first entry of the class path that has the location. */
    public static List<Script> onClassPath(String location, ClassLoader loader) throws IOException {
        String name = location.replaceAll("^/+|/+$", "");
        URL url = loader.getResource(name);
        if (url == null) {
            throw new IOException("classpath:" + name + ": no such file or folder");
        } else if (url.openConnection() instanceof JarURLConnection connection) {
            connection.setUseCaches(false);
            try (JarFile jar = connection.getJarFile()) {
                return inJar(jar, connection.getEntryName().replaceAll("/$", ""));
            }
        }
        try {
            return at(Path.of(url.toURI()));
        } catch (URISyntaxException e) {
            throw new IOException(url + ": " + e.getMessage(), e);
        }
    }

    private static List<Script> inJar(JarFile jar, String name) throws IOException {
        List<Script> scripts = new ArrayList<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            String path = entry.getName();
            if (path.equals(name)) {
                return List.of(
                        decode("classpath:" + path, jar.getInputStream(entry).readAllBytes()));
            } else if (path.startsWith(name + "/") && isScript(path.substring(name.length() + 1))) {
                scripts.add(
                        decode("classpath:" + path, jar.getInputStream(entry).readAllBytes()));
            }
        }
        return ScriptOrder.arrange(scripts);
    }

    /** Hidden files and folders are left out: editors, and volumes that are mounted from secrets, keep copies in them. */
    private static boolean isScript(String relativePath) {
        return SUFFIX.matcher(relativePath).find() && !("/" + relativePath.replace('\\', '/')).contains("/.");
    }

    private static Script decode(String name, byte[] stored) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(name.endsWith(".gz") ? decompress(name, stored) : stored);
        // Windows tools save UTF-16 with a byte-order mark.
        int mark = bytes.remaining() < 2 ? 0 : bytes.getChar(0);
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharBuffer text = CharBuffer.allocate(bytes.remaining());
        boolean malformed = charset.newDecoder().decode(bytes, text, true).isError();
        String decoded = text.flip().toString();
        int zero = decoded.indexOf('\0');
        if (malformed || zero >= 0) {
            long line = 1
                    + decoded.chars()
                            .limit(zero >= 0 ? zero : decoded.length())
                            .filter(each -> each == '\n')
                            .count();
            throw new IOException(name + ":" + line + ": the text is not in " + charset + ": save the file as UTF-8");
        }
        return new Script(name, decoded);
    }

    private static byte[] decompress(String name, byte[] compressed) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(compressed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new IOException(name + ": could not decompress the file: " + e.getMessage(), e);
        }
    }
}
