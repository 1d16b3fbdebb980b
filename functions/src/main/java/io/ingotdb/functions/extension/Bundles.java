package io.ingotdb.functions.extension;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.index.IndexMethod;
import io.ingotdb.catalog.index.OperatorClass;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The extensions that are available, in PostgreSQL 18's versions. The class of one is not loaded until it is asked for. */
public final class Bundles {
    private Bundles() {}

    private static final List<String> NAMES = List.of(
            "bloom",
            "btree_gin",
            "btree_gist",
            "citext",
            "cube",
            "earthdistance",
            "file_fdw",
            "fuzzystrmatch",
            "hstore",
            "insert_username",
            "intarray",
            "isn",
            "lo",
            "ltree",
            "moddatetime",
            "pg_stat_statements",
            "pg_trgm",
            "pgcrypto",
            "pgstattuple",
            "postgres_fdw",
            "tablefunc",
            "tsm_system_rows",
            "unaccent",
            "uuid-ossp",
            "vector");

    public static @Nullable Bundle find(String name) {
        return switch (name) {
            case "bloom" -> BloomIndexes.bundle();
            case "btree_gin" -> OrdinaryGinIndexes.bundle();
            case "btree_gist" -> Distances.bundle();
            case "citext" -> CaselessText.bundle();
            case "cube" -> Cubes.bundle();
            case "earthdistance" -> EarthDistances.bundle();
            case "file_fdw" -> ServerFiles.bundle();
            case "fuzzystrmatch" -> FuzzyMatching.bundle();
            case "hstore" -> HstoreAccess.bundle();
            case "insert_username" -> UserStamps.bundle();
            case "intarray" -> IntegerArrays.bundle();
            case "isn" -> ProductNumbers.bundle();
            case "lo" -> LargeObjectColumns.bundle();
            case "ltree" -> LabelPaths.bundle();
            case "moddatetime" -> TimeStamps.bundle();
            case "pg_stat_statements" -> StatementViews.bundle();
            case "pg_trgm" -> Trigrams.bundle();
            case "pgcrypto" -> Cryptography.bundle();
            case "pgstattuple" -> TableStatistics.bundle();
            case "postgres_fdw" -> RemoteServers.bundle();
            case "tablefunc" -> Crosstabs.bundle();
            case "tsm_system_rows" -> RowCountSampling.bundle();
            case "unaccent" -> Unaccent.bundle();
            case "uuid-ossp" -> OlderUuids.bundle();
            case "vector" -> Embeddings.bundle();
            default -> null;
        };
    }

    public static List<Bundle> all() {
        return Lists.map(NAMES, name -> requireNonNull(find(name)));
    }

    public static List<Bundle> installed(Catalog catalog) {
        return Lists.map(
                Lists.filter(NAMES, name -> Extension.find(catalog, name) != null), name -> requireNonNull(find(name)));
    }

    /** What checks the options of an index whose method an extension adds; null for a method that is built in. */
    public static Bundle.@Nullable Check checkOf(IndexMethod method) {
        String extension = method.extension();
        return extension == null
                ? null
                : requireNonNull(find(extension)).indexChecks.get(method);
    }

    /** What limits the keys of an operator class, or null. */
    public static Bundle.@Nullable KeyLimit limitOf(OperatorClass operatorClass) {
        String extension = operatorClass.family().extension();
        return extension == null
                ? null
                : requireNonNull(find(extension)).keyLimits.get(operatorClass.name());
    }

    /** The type that has this name in some extension, or null if none has it. */
    public static @Nullable SqlType type(int oid, int arrayOid, String name) {
        return all().stream()
                .flatMap(bundle -> bundle.types.stream())
                .filter(type -> type.name().equals(name))
                .map(type -> type.make(oid, arrayOid))
                .findAny()
                .orElse(null);
    }
}
