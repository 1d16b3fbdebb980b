package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.DatabaseLocale;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the locale of a new database from the options of CREATE DATABASE. What they leave out is as in the template. */
record LocaleOptions(OptionList options, Catalog template) {
    private static final Set<String> BUILTIN_LOCALES = Set.of("C", "C.UTF-8", "PG_UNICODE_FAST");
    private static final Pattern LIBC_LOCALE = Pattern.compile("(?:C|POSIX|[a-z]{2,3}_[A-Z]{2})(?:\\.(?i:utf-?8))?");
    private static final Set<String> NAMES =
            Set.of("locale", "lc_collate", "lc_ctype", "locale_provider", "icu_locale", "builtin_locale");

    /** An empty catalog with the locale that a text such as {@code locale=de_DE,locale_provider=icu} asks for. */
    static Catalog applied(String text, Catalog empty) {
        if (text.isEmpty()) {
            return empty;
        }
        List<Option> options = new ArrayList<>();
        for (String each : text.split(",", -1)) {
            String[] sides = each.strip().split("=", 2);
            options.add(new Option(sides[0], new Option.Text(sides.length < 2 ? "" : sides[1]), -1));
        }
        DatabaseLocale locale = new LocaleOptions(new OptionList(options).only("locale", NAMES), empty).read();
        return empty.with(locale);
    }

    /** A template's indexes and partitions would be out of order under another collation, so it may have none. */
    DatabaseLocale read() {
        DatabaseLocale inherited = template.locale();
        String collate = libcLocale("lc_collate", inherited.collate());
        String characterType = libcLocale("lc_ctype", inherited.characterType());
        Collation.Provider provider = provider(inherited, collate);
        DatabaseLocale chosen = DatabaseLocale.of(provider, collate, characterType, ownLocale(provider, inherited));
        if (!chosen.collation().equals(inherited.collation())
                && (!template.all(Index.class).isEmpty()
                        || template.all(Relation.class).stream().anyMatch(Relation::isPartition))) {
            throw new SqlException(
                            SqlState.INVALID_PARAMETER_VALUE,
                            "new collation (%s) is incompatible with the collation of the template database (%s)",
                            chosen.collation().locale(),
                            inherited.collation().locale())
                    .hint("Use the same collation as in the template database, or use template0 as template.");
        }
        return chosen;
    }

    private @Nullable String given(String name) {
        return options.text(name) != null ? options.text(name) : options.text("locale");
    }

    private String libcLocale(String name, String inherited) {
        String text = given(name);
        if (text == null || LIBC_LOCALE.matcher(text).matches()) {
            return text == null ? inherited : text;
        }
        if (options.has(name)
                || !options.has("locale_provider")
                || "libc".equalsIgnoreCase(options.text("locale_provider"))) {
            throw new SqlException(
                            SqlState.WRONG_OBJECT_TYPE,
                            "invalid %s locale name: \"%s\"",
                            name.toUpperCase(Locale.ROOT),
                            text)
                    .hint("If the locale name is specific to ICU, use ICU_LOCALE.");
        }
        return inherited;
    }
    /** Scripts that name a language but no provider were written for servers on which libc is the default. */
    private Collation.Provider provider(DatabaseLocale inherited, String collate) {
        String name = options.text("locale_provider");
        if (name == null) {
            boolean namesLibcLocale =
                    given("lc_collate") != null && !options.has("builtin_locale") && !BUILTIN_LOCALES.contains(collate);
            return namesLibcLocale && inherited.provider() == Collation.Provider.BUILTIN
                    ? Collation.Provider.LIBC
                    : inherited.provider();
        }
        return Stream.of(Collation.Provider.BUILTIN, Collation.Provider.LIBC, Collation.Provider.ICU)
                .filter(provider -> provider.name().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() ->
                        new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "unrecognized locale provider: %s", name));
    }

    private @Nullable String ownLocale(Collation.Provider provider, DatabaseLocale inherited) {
        if (options.has("icu_locale") && provider != Collation.Provider.ICU) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION, "ICU locale cannot be specified unless locale provider is ICU");
        }
        if (options.has("builtin_locale") && provider != Collation.Provider.BUILTIN) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "BUILTIN_LOCALE cannot be specified unless locale provider is builtin");
        }
        if (provider == Collation.Provider.LIBC) {
            return null;
        }
        String name = provider == Collation.Provider.ICU ? "icu_locale" : "builtin_locale";
        String text = given(name) == null && provider == inherited.provider() ? inherited.locale() : given(name);
        if (text == null) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "LOCALE or %s must be specified", name.toUpperCase(Locale.ROOT));
        }
        if (provider == Collation.Provider.ICU) {
            return text.replaceFirst("\\.[\\w-]+$", "").replace('_', '-');
        }
        String canonical = text.equals("C.UTF8") ? "C.UTF-8" : text;
        if (!BUILTIN_LOCALES.contains(canonical)) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "invalid locale name \"%s\" for builtin provider", text);
        }
        return canonical;
    }
}
