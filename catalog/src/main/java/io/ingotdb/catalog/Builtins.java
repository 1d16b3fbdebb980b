package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routines, operators and system relations that every database has. They are loaded by name on first use. */
public interface Builtins {
    List<Routine> routines(String name);

    List<Operator> operators(String symbol);

    @Nullable
    Relation relation(int schema, String name);

    /** A routine, index or system relation, by its oid or by that of its row type. */
    @Nullable
    CatalogObject object(int oid);

    List<Index> indexes(Relation systemTable);

    List<Routine> allRoutines();

    List<Operator> allOperators();

    List<Relation> allRelations();
}
