package io.ingotdb.functions.extension;

import io.ingotdb.cast.CastContext;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.functions.extension.Bundle.Cast;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.extension.CaselessTextType;
import io.ingotdb.types.extension.HstoreType;
import io.ingotdb.types.extension.LabelType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The extensions that are available, in PostgreSQL 18's versions. */
public final class Bundles {
    private Bundles() {}

    private static final List<Bundle> ALL = List.of(
            new Bundle("btree_gin", "1.3", "GIN indexes on ordinary types", Map.of(), List.of(), Map.of()),
            new Bundle(
                    "btree_gist",
                    "1.8",
                    "GiST indexes and exclusion constraints on ordinary types",
                    Map.of(),
                    List.of(),
                    Map.of()),
            new Bundle(
                    "citext",
                    "1.8",
                    "text that is compared without regard to case",
                    Map.of("citext", Bundles::caselessText),
                    List.of(
                            new Cast("citext", "text", CastContext.IMPLICIT, ""),
                            new Cast("citext", "varchar", CastContext.IMPLICIT, ""),
                            new Cast("citext", "bpchar", CastContext.ASSIGNMENT, ""),
                            new Cast("text", "citext", CastContext.ASSIGNMENT, ""),
                            new Cast("varchar", "citext", CastContext.ASSIGNMENT, ""),
                            new Cast("bpchar", "citext", CastContext.ASSIGNMENT, "citext"),
                            new Cast("bool", "citext", CastContext.ASSIGNMENT, "citext"),
                            new Cast("inet", "citext", CastContext.ASSIGNMENT, "citext")),
                    Map.of("btree", List.of("citext_ops", "citext_pattern_ops"), "hash", List.of("citext_ops"))),
            new Bundle(
                    "hstore",
                    "1.8",
                    "sets of keys with values",
                    Map.of("hstore", HstoreType::new),
                    List.of(
                            new Cast("_text", "hstore", CastContext.EXPLICIT, "hstore"),
                            new Cast("hstore", "json", CastContext.EXPLICIT, "hstore_to_json"),
                            new Cast("hstore", "jsonb", CastContext.EXPLICIT, "hstore_to_jsonb")),
                    Map.of(
                            "btree",
                            List.of("btree_hstore_ops"),
                            "hash",
                            List.of("hash_hstore_ops"),
                            "gin",
                            List.of("gin_hstore_ops"),
                            "gist",
                            List.of("gist_hstore_ops"))),
            new Bundle(
                    "ltree",
                    "1.3",
                    "paths of labels in a tree",
                    Map.of("ltree", LabelType::new, "lquery", LabelType::new, "ltxtquery", LabelType::new),
                    List.of(),
                    Map.of(
                            "btree",
                            List.of("ltree_ops"),
                            "hash",
                            List.of("hash_ltree_ops"),
                            "gist",
                            List.of("gist_ltree_ops", "gist__ltree_ops"))),
            new Bundle(
                    "pg_trgm",
                    "1.6",
                    "similarity of texts by their trigrams",
                    Map.of(),
                    List.of(),
                    Map.of("gin", List.of("gin_trgm_ops"), "gist", List.of("gist_trgm_ops"))),
            new Bundle("pgcrypto", "1.4", "digests, password hashes and random bytes", Map.of(), List.of(), Map.of()),
            new Bundle("unaccent", "1.1", "removal of accents from text", Map.of(), List.of(), Map.of()),
            new Bundle("uuid-ossp", "1.1", "UUIDs of versions 1, 3, 4 and 5", Map.of(), List.of(), Map.of()));

    public static List<Bundle> all() {
        return ALL;
    }

    /** The installed extension that an operator class belongs to, or null. */
    public static @Nullable Extension providerOf(Catalog catalog, String operatorClass) {
        return ALL.stream()
                .filter(bundle ->
                        bundle.operatorClasses().values().stream().anyMatch(names -> names.contains(operatorClass)))
                .findAny()
                .map(bundle -> Extension.find(catalog, bundle.name()))
                .orElse(null);
    }

    public static @Nullable Bundle find(String name) {
        return ALL.stream()
                .filter(bundle -> bundle.name().equals(name))
                .findAny()
                .orElse(null);
    }

    /** The type that has this name in some extension, or null if none has it. */
    public static @Nullable SqlType type(int oid, int arrayOid, String name) {
        return ALL.stream()
                .filter(bundle -> bundle.types().containsKey(name))
                .map(bundle -> bundle.type(oid, arrayOid, name))
                .findAny()
                .orElse(null);
    }

    private static SqlType caselessText(TypeHeader header) {
        return new CaselessTextType(
                TypeHeader.user(header.oid(), header.arrayOid(), header.name(), TypeCategory.STRING, header.length()));
    }
}
