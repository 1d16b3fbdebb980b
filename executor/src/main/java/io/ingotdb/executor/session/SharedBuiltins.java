package io.ingotdb.executor.session;

import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.CatalogObject;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Relation;
import io.ingotdb.catalog.Routine;
import io.ingotdb.executor.registry.FunctionIndex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in objects that all databases of an engine share. */
final class SharedBuiltins implements Builtins {
    private final FunctionIndex functions = new FunctionIndex();

    @Override
    public List<Routine> routines(String name) {
        return functions.routines(name);
    }

    @Override
    public List<Operator> operators(String symbol) {
        return functions.operators(symbol);
    }

    @Override
    public @Nullable Relation relation(int schema, String name) {
        return null;
    }

    @Override
    public @Nullable CatalogObject object(int oid) {
        return functions.routine(oid);
    }
}
