package io.ingotdb.catalog.index;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A kind of index, with what PostgreSQL's can do. How one is searched here follows from its operator classes. */
public enum IndexMethod {
    BTREE(403, null, EnumSet.allOf(Ability.class)),
    HASH(405, null, EnumSet.of(Ability.CAN_EXCLUDE, Ability.INDEX_SCAN, Ability.BITMAP_SCAN, Ability.BACKWARD_SCAN)),
    GIST(
            783,
            null,
            EnumSet.of(
                    Ability.CAN_MULTI_COL,
                    Ability.CAN_EXCLUDE,
                    Ability.CAN_INCLUDE,
                    Ability.CLUSTERABLE,
                    Ability.INDEX_SCAN,
                    Ability.BITMAP_SCAN,
                    Ability.RETURNABLE,
                    Ability.SEARCH_NULLS)),
    GIN(2742, null, EnumSet.of(Ability.CAN_MULTI_COL, Ability.BITMAP_SCAN)),
    BRIN(3580, null, EnumSet.of(Ability.CAN_MULTI_COL, Ability.BITMAP_SCAN, Ability.SEARCH_NULLS)),
    SPGIST(
            4000,
            null,
            EnumSet.of(
                    Ability.CAN_EXCLUDE,
                    Ability.CAN_INCLUDE,
                    Ability.INDEX_SCAN,
                    Ability.BITMAP_SCAN,
                    Ability.RETURNABLE,
                    Ability.SEARCH_NULLS)),
    BLOOM(4001, "bloom", EnumSet.of(Ability.CAN_MULTI_COL, Ability.BITMAP_SCAN)),
    IVFFLAT(4002, "vector", EnumSet.of(Ability.INDEX_SCAN)),
    HNSW(4003, "vector", EnumSet.of(Ability.INDEX_SCAN));

    /** Named as the properties of {@code pg_indexam_has_property} and its relatives are. */
    public enum Ability {
        CAN_ORDER,
        CAN_UNIQUE,
        CAN_MULTI_COL,
        CAN_EXCLUDE,
        CAN_INCLUDE,
        CLUSTERABLE,
        INDEX_SCAN,
        BITMAP_SCAN,
        BACKWARD_SCAN,
        RETURNABLE,
        SEARCH_ARRAY,
        SEARCH_NULLS
    }

    private final int oid;
    private final @Nullable String extension;

    @SuppressWarnings("ImmutableEnumChecker") // It is never changed or handed out.
    private final Set<Ability> abilities;

    IndexMethod(int oid, @Nullable String extension, Set<Ability> abilities) {
        this.oid = oid;
        this.extension = extension;
        this.abilities = abilities;
    }

    public static IndexMethod of(Index index) {
        return valueOf(index.method().toUpperCase(Locale.ROOT));
    }

    /** Those that are built in, and those of a database's extensions. */
    public static List<IndexMethod> available(Catalog catalog) {
        return Lists.filter(List.of(values()), method -> method.isAvailable(catalog));
    }

    /** Fails if the database has no such method. */
    public static IndexMethod named(Catalog catalog, String name) {
        for (IndexMethod method : values()) {
            if (method.sqlName().equals(name) && method.isAvailable(catalog)) {
                return method;
            }
        }
        throw new SqlException(SqlState.UNDEFINED_OBJECT, "access method \"%s\" does not exist", name);
    }

    public int oid() {
        return oid;
    }

    public String sqlName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The extension that adds it, or null. */
    public @Nullable String extension() {
        return extension;
    }

    public boolean has(Ability ability) {
        return abilities.contains(ability);
    }

    /** Fails unless it has an ability, which the error calls by the given words. */
    public void require(Ability ability, String feature) {
        if (!has(ability)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "access method \"%s\" does not support %s", sqlName(), feature);
        }
    }

    private boolean isAvailable(Catalog catalog) {
        return extension == null || Extension.find(catalog, extension) != null;
    }
}
