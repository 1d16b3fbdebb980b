package io.ingotdb.catalog.type;

import io.ingotdb.types.Collation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The collations of {@code pg_catalog}. Those for locales are not listed: any well-formed name of one is accepted. */
public final class BuiltinCollations {
    public static final List<Collation> LISTED = List.of(
            Collation.DEFAULT,
            Collation.C,
            Collation.POSIX,
            Collation.UCS_BASIC,
            new Collation(811, "pg_c_utf8", Collation.Provider.BUILTIN, "C.UTF-8", true),
            new Collation(6411, "pg_unicode_fast", Collation.Provider.BUILTIN, "PG_UNICODE_FAST", true),
            new Collation(963, "unicode", Collation.Provider.ICU, "und", true),
            new Collation(12340, "C.utf8", Collation.Provider.LIBC, "C.utf8", true),
            new Collation(12341, "en_US.utf8", Collation.Provider.LIBC, "en_US.utf8", true),
            new Collation(12342, "en_US", Collation.Provider.LIBC, "en_US.utf8", true),
            new Collation(12343, "und-x-icu", Collation.Provider.ICU, "und", true),
            new Collation(12344, "en-x-icu", Collation.Provider.ICU, "en", true),
            new Collation(12345, "en-US-x-icu", Collation.Provider.ICU, "en-US", true));

    private static final int UNLISTED_OID = 12399;
    private static final String ICU_SUFFIX = "-x-icu";

    private BuiltinCollations() {}

    public static @Nullable Collation named(String name) {
        for (Collation collation : LISTED) {
            if (collation.name().equals(name)) {
                return collation;
            }
        }
        if (name.length() < 2 || !Arrays.asList(Locale.getISOLanguages()).contains(name.substring(0, 2))) {
            return null;
        } else if (name.matches("[a-z]{2}(-[A-Za-z0-9]+){0,2}" + ICU_SUFFIX)) {
            return new Collation(
                    UNLISTED_OID,
                    name,
                    Collation.Provider.ICU,
                    name.substring(0, name.length() - ICU_SUFFIX.length()),
                    true);
        }
        return name.matches("[a-z]{2}_[A-Z]{2}(\\.utf8)?")
                ? new Collation(UNLISTED_OID, name, Collation.Provider.LIBC, name, true)
                : null;
    }
}
