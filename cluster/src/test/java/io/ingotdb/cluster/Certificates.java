package io.ingotdb.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Makes a certificate that is its own authority. */
final class Certificates {
    private static final String PASSWORD = "not-a-secret";

    private Certificates() {}

    /** Returns the settings of a node that shows it, and trusts only it. */
    static Map<String, String> create(Path folder, List<String> addresses) throws Exception {
        Path file = Files.createDirectories(folder).resolve("store.p12");
        String names =
                String.join(",", addresses.stream().map(each -> "ip:" + each).toList());
        Programs.run(
                Programs.ofJdk("keytool"),
                "-J-XX:TieredStopAtLevel=1",
                "-genkeypair",
                "-alias",
                "node",
                "-keyalg",
                "EC",
                "-dname",
                "CN=" + folder.getFileName(),
                "-ext",
                "san=" + names,
                "-storepass",
                PASSWORD,
                "-keystore",
                file.toString());
        KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        String certificate = write(
                folder.resolve("node.crt"),
                "CERTIFICATE",
                store.getCertificate("node").getEncoded());
        String key = write(
                folder.resolve("node.key"),
                "PRIVATE KEY",
                store.getKey("node", PASSWORD.toCharArray()).getEncoded());
        return Map.of(
                "ingot.cluster_ca_file",
                certificate,
                "ingot.cluster_cert_file",
                certificate,
                "ingot.cluster_key_file",
                key);
    }

    private static String write(Path file, String label, byte[] content) throws IOException {
        String text = Base64.getMimeEncoder().encodeToString(content);
        return Files.writeString(file, "-----BEGIN %s-----%n%s%n-----END %1$s-----%n".formatted(label, text))
                .toString();
    }
}
