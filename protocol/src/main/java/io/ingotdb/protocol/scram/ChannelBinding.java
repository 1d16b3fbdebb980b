package io.ingotdb.protocol.scram;

import java.io.IOException;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.security.spec.PSSParameterSpec;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code tls-server-end-point} binding, which ties a login to the certificate that the client saw. */
public final class ChannelBinding {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)(?:MD5|SHA1|SHA(224|256|384|512))with.*");

    private static final String PSS = "RSASSA-PSS";

    private ChannelBinding() {}

    /** The certificate's hash; null if its signature algorithm names no hash function, so that there is no binding. */
    public static byte @Nullable [] of(X509Certificate certificate) throws GeneralSecurityException {
        Matcher signature = SIGNATURE.matcher(algorithmOf(certificate));
        if (!signature.matches()) {
            return null;
        }
        String bits = Objects.requireNonNullElse(signature.group(1), "256");
        return MessageDigest.getInstance("SHA-" + bits).digest(certificate.getEncoded());
    }

    /** RSA-PSS has its hash function among its parameters, and not in its name. */
    private static String algorithmOf(X509Certificate certificate) throws GeneralSecurityException {
        if (!certificate.getSigAlgName().equals(PSS)) {
            return certificate.getSigAlgName();
        }
        AlgorithmParameters parameters = AlgorithmParameters.getInstance(PSS);
        try {
            parameters.init(certificate.getSigAlgParams());
        } catch (IOException e) {
            throw new GeneralSecurityException(e);
        }
        return parameters
                        .getParameterSpec(PSSParameterSpec.class)
                        .getDigestAlgorithm()
                        .replace("-", "") + "with" + PSS;
    }
}
