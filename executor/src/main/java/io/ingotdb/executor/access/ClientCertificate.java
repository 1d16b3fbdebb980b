package io.ingotdb.executor.access;

import java.math.BigInteger;
import java.security.cert.X509Certificate;
import java.util.Map;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.Rdn;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.security.auth.x500.X500Principal;
import org.jspecify.annotations.Nullable;

/** Whom a client's certificate names, and who says so. */
public record ClientCertificate(LdapName subject, LdapName issuer, BigInteger serialNumber) {
    private static final Map<String, String> MORE_KEYWORDS = Map.of("1.2.840.113549.1.9.1", "emailAddress");

    /** Null if the client showed none. One that no trusted authority has signed does not get through the handshake. */
    public static @Nullable ClientCertificate of(SSLSession tls) {
        try {
            X509Certificate own = (X509Certificate) tls.getPeerCertificates()[0];
            return new ClientCertificate(
                    nameOf(own.getSubjectX500Principal()), nameOf(own.getIssuerX500Principal()), own.getSerialNumber());
        } catch (SSLPeerUnverifiedException | InvalidNameException e) {
            return null;
        }
    }

    /** Whether its first common name is the user's. */
    public boolean names(String user) {
        for (Rdn part : subject.getRdns()) {
            if (part.getType().equalsIgnoreCase("CN")) {
                return part.getValue().equals(user);
            }
        }
        return false;
    }

    /** A name as OpenSSL prints it, from the widest part to the narrowest. */
    public static String asPath(LdapName name) {
        StringBuilder path = new StringBuilder();
        for (Rdn part : name.getRdns()) {
            path.append('/').append(part);
        }
        return path.toString();
    }

    private static LdapName nameOf(X500Principal principal) throws InvalidNameException {
        return new LdapName(principal.getName(X500Principal.RFC2253, MORE_KEYWORDS));
    }
}
