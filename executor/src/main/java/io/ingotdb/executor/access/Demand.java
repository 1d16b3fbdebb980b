package io.ingotdb.executor.access;

/** What a client must prove before it is let in. */
public record Demand(Method method, Certificate certificate) {
    public static final Demand NOTHING = new Demand(Method.TRUST, Certificate.NONE);
    public static final Demand PASSWORD = new Demand(Method.PASSWORD, Certificate.NONE);

    /** How the client shows who it is. A password is always checked with SCRAM. */
    public enum Method {
        TRUST,
        REJECT,
        PASSWORD,
        CERTIFICATE
    }

    /** What is asked of the client's certificate. */
    public enum Certificate {
        NONE,
        /** A trusted authority has signed it. */
        SIGNED,
        /** It is signed, and its common name is the user's. */
        OWN
    }
}
