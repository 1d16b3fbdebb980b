package io.ingotdb.types;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An order of strings. A deterministic collation calls only identical strings equal.
 *
 * @param rules changes to the locale's order, in ICU's syntax
 */
public record Collation(
        int oid,
        String name,
        Provider provider,
        String locale,
        boolean deterministic,
        @Nullable String rules) {
    public static final Collation DEFAULT = new Collation(100, "default", Provider.DEFAULT, "C", true);
    public static final Collation C = new Collation(950, "C", Provider.LIBC, "C", true);
    public static final Collation POSIX = new Collation(951, "POSIX", Provider.LIBC, "POSIX", true);
    public static final Collation UCS_BASIC = new Collation(962, "ucs_basic", Provider.BUILTIN, "C", true);

    public Collation(int oid, String name, Provider provider, String locale, boolean deterministic) {
        this(oid, name, provider, locale, deterministic, null);
    }
    /** {@code pg_collation.collprovider}. ICU4J serves the locales of every provider. */
    public enum Provider {
        DEFAULT('d'),
        BUILTIN('b'),
        LIBC('c'),
        ICU('i');

        private final char code;

        Provider(char code) {
            this.code = code;
        }

        public char code() {
            return code;
        }
    }

    public boolean isCodePointOrder() {
        return provider == Provider.BUILTIN || locale.equals("C") || locale.equals("POSIX") || locale.startsWith("C.");
    }

    /** Builds the comparator, which is safe to share between threads. Keep it: a linguistic one is costly to build. */
    public Comparator<String> comparator() {
        return isCodePointOrder() ? Utf8::compare : IcuOrder.of(this);
    }

    /** An ICU locale in its standard form: {@code und-u-kn} for {@code @colNumeric=yes}. */
    public static String languageTag(String locale) {
        return IcuOrder.languageTag(locale);
    }
}
