package io.ingotdb.system.table;

import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.functions.registry.FunctionIndex;
import io.ingotdb.functions.registry.TypeRoutines;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in objects that all databases of an engine share. */
public final class SharedBuiltins implements Builtins {
    private final FunctionIndex functions = readFunctions();
    private volatile @Nullable SystemRelations relations;
    private volatile @Nullable TypeRoutines typeRoutines;

    /** The functions of every module that declares any. */
    public static FunctionIndex readFunctions() {
        return new FunctionIndex(FunctionIndex.FUNCTIONS, "io.ingotdb.system");
    }

    @Override
    public List<Routine> routines(String name) {
        List<Routine> declared = functions.routines(name);
        return declared.isEmpty() && TypeRoutines.mayBeNamed(name)
                ? typeRoutines().named(name)
                : declared;
    }

    @Override
    public List<Operator> operators(String symbol) {
        return functions.operators(symbol);
    }

    @Override
    public @Nullable Relation relation(int schema, String name) {
        return SystemRelations.mayBeNamed(schema, name) ? relations().find(schema, name) : null;
    }

    @Override
    public @Nullable CatalogObject object(int oid) {
        Routine routine = TypeRoutines.mayHave(oid) ? typeRoutines().find(oid) : functions.routine(oid);
        if (routine != null || Types.byOid(oid) != null) {
            return routine;
        }
        Relation relation = relations().find(oid);
        return relation != null ? relation : SystemIndexes.find(oid, relations());
    }

    @Override
    public List<Index> indexes(Relation systemTable) {
        return SystemIndexes.of(systemTable);
    }

    @Override
    public List<Routine> allRoutines() {
        return Stream.concat(functions.allRoutines().stream(), typeRoutines().all().stream())
                .toList();
    }

    @Override
    public List<Operator> allOperators() {
        return functions.allOperators();
    }

    @Override
    public List<Relation> allRelations() {
        return relations().all();
    }

    /** Two threads may each load them. Either copy will do, because their oids are the same. */
    private SystemRelations relations() {
        SystemRelations loaded = relations;
        if (loaded == null) {
            loaded = new SystemRelations(this);
            relations = loaded;
        }
        return loaded;
    }

    private TypeRoutines typeRoutines() {
        TypeRoutines made = typeRoutines;
        if (made == null) {
            made = new TypeRoutines(functions);
            typeRoutines = made;
        }
        return made;
    }
}
