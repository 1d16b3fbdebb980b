package io.ingotdb.server.wire;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A chain of certificates, and the private key of the first. */
record ServerCertificate(List<X509Certificate> chain, PrivateKey key) {
    private static final Pattern KEY =
            Pattern.compile("-----BEGIN PRIVATE KEY-----([A-Za-z0-9+/=\\s]+)-----END PRIVATE KEY-----");

    /** Fails unless the key is the certificate's. With another, every handshake would fail, and clients would go on in plain text. */
    static ServerCertificate read(Path certificateFile, Path keyFile) throws IOException {
        List<X509Certificate> chain = readChain(certificateFile);
        Matcher encoded = KEY.matcher(new String(bytesOf(keyFile), StandardCharsets.ISO_8859_1));
        if (!encoded.find()) {
            throw new IOException(keyFile
                    + " has no unencrypted PKCS #8 key; \"openssl pkcs8 -topk8 -nocrypt\" converts other forms");
        }
        PublicKey expected = chain.get(0).getPublicKey();
        String mismatch = "the key in " + keyFile + " does not belong to the certificate in " + certificateFile;
        try {
            PrivateKey key = KeyFactory.getInstance(expected.getAlgorithm())
                    .generatePrivate(
                            new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(encoded.group(1))));
            if (!arePair(key, expected)) {
                throw new IOException(mismatch);
            }
            return new ServerCertificate(chain, key);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IOException(mismatch, e);
        }
    }

    static List<X509Certificate> readChain(Path file) throws IOException {
        try {
            List<X509Certificate> chain = new ArrayList<>();
            for (Certificate each : CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(certificatesIn(file)))) {
                chain.add((X509Certificate) each);
            }
            if (chain.isEmpty()) {
                throw new IOException(file + " has no PEM certificate");
            }
            return chain;
        } catch (CertificateException e) {
            throw new IOException(file + " has a damaged certificate: " + e.getMessage(), e);
        }
    }

    /** The file may hold the key as well. */
    private static byte[] certificatesIn(Path file) throws IOException {
        return KEY.matcher(new String(bytesOf(file), StandardCharsets.ISO_8859_1))
                .replaceAll("")
                .strip()
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] bytesOf(Path file) throws IOException {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new IOException(file + " does not exist", e);
        } catch (AccessDeniedException e) {
            throw new IOException(file + " may not be read", e);
        }
    }

    private static boolean arePair(PrivateKey key, PublicKey expected) throws GeneralSecurityException {
        if (key instanceof RSAKey own && expected instanceof RSAKey other) {
            return own.getModulus().equals(other.getModulus());
        }
        Signature signature = Signature.getInstance(
                switch (expected.getAlgorithm()) {
                    case "EC" -> "SHA256withECDSA";
                    case "DSA" -> "SHA256withDSA";
                    default -> expected.getAlgorithm();
                });
        signature.initSign(key);
        signature.update(expected.getEncoded());
        byte[] signed = signature.sign();
        signature.initVerify(expected);
        signature.update(expected.getEncoded());
        return signature.verify(signed);
    }
}
