package io.ingotdb.executor.session;

/** The built-in objects that all databases of an engine share. */
final class SharedBuiltins implements Builtins {
    private final FunctionIndex functions = new FunctionIndex();

    @Override
    public List<Routine> routines(String name) { return functions.routines(name); }

    @Override
    public List<Operator> operators(String symbol) { return functions.operators(symbol); }

    @Override
    public @Nullable Relation relation(int schema, String name) { return null; }

    @Override
    public @Nullable CatalogObject object(int oid) { return functions.routine(oid); }
}
