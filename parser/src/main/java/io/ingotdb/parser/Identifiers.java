package io.ingotdb.parser;

/** Writes names as SQL reads them. */
public final class Identifiers {
    private Identifiers() {}

    public static String quote(String name) {
        return name.matches("[a-z_][a-z0-9_]*") ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
