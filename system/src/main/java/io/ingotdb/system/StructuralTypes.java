package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Structs and maps in the system catalogs. All of a kind share one oid and one row of {@code pg_type}. So where a catalog has a type
 * and a modifier, the modifier tells them apart: it is the type's place among those that the database's columns and domains have.
 */
public final class StructuralTypes {
    private final Supplier<Catalog> catalog;
    private @Nullable List<SqlType> inUse;

    public StructuralTypes(Supplier<Catalog> catalog) {
        this.catalog = catalog;
    }

    /** One type for each of the shared oids. */
    public static List<SqlType> representatives() {
        SqlType struct = new StructType(List.of());
        SqlType map = new MapType(Types.TEXT, Types.TEXT);
        return List.of(struct, requireNonNull(struct.array()), map, requireNonNull(map.array()));
    }

    /** The modifier that the catalogs show for a column or a domain. */
    public int shownModifier(SqlType type, int modifier) {
        return TypeNames.isStructural(type) ? inUse().indexOf(type) : modifier;
    }

    /** The inverse of {@link #shownModifier}. Null if the two stand for no struct or map. */
    @Nullable
    SqlType find(int oid, int shownModifier) {
        boolean known = shownModifier >= 0
                && shownModifier < inUse().size()
                && inUse().get(shownModifier).oid() == oid;
        return known ? inUse().get(shownModifier) : null;
    }

    private List<SqlType> inUse() {
        if (inUse == null) {
            Stream<SqlType> ofColumns = catalog.get().all(Relation.class).stream()
                    .flatMap(table -> table.columns().stream())
                    .map(Column::type);
            Stream<SqlType> ofDomains = catalog.get().all(DomainDefinition.class).stream()
                    .map(domain -> domain.type().underlying());
            inUse = Stream.concat(ofColumns, ofDomains)
                    .filter(TypeNames::isStructural)
                    .distinct()
                    .sorted(Comparator.comparing(SqlType::sqlName))
                    .toList();
        }
        return inUse;
    }
}
