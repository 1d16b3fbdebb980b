package io.ingotdb.server.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.Map;

/** Self-signed certificates for the name localhost. */
final class Certificates {
    private Certificates() {}

    /** Writes server.crt and keys.p12, whose password is "secret", and returns the file of its key. */
    static Path generate(Path folder, String algorithm) throws Exception {
        Path store = folder.resolve("keys.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process process = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-alias",
                        "user",
                        "-keyalg",
                        algorithm,
                        "-keysize",
                        Map.of("EC", "256", "RSASSA-PSS", "2048", "Ed25519", "255")
                                .get(algorithm),
                        "-dname",
                        "CN=localhost",
                        "-ext",
                        "san=ip:127.0.0.1,ip:::1",
                        "-storepass",
                        "secret",
                        "-keystore",
                        store.toString())
                .start();
        assertThat(process.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), "secret".toCharArray());
        writePem(
                folder.resolve("server.crt"),
                "CERTIFICATE",
                keys.getCertificate("user").getEncoded());
        return writePem(
                folder.resolve("server.key"),
                "PRIVATE KEY",
                keys.getKey("user", "secret".toCharArray()).getEncoded());
    }

    private static Path writePem(Path file, String label, byte[] content) throws IOException {
        return Files.writeString(
                file,
                "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                        .formatted(label, Base64.getMimeEncoder().encodeToString(content)));
    }
}
