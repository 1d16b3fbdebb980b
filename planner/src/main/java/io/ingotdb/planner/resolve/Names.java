package io.ingotdb.planner.resolve;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.type.BuiltinCollations;
import io.ingotdb.catalog.type.CollationDefinition;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds schemas, relations and collations by name, along the search path. */
public final class Names {
    private final AnalysisContext context;

    public Names(AnalysisContext context) {
        this.context = context;
    }

    /** The schemas that a name may be in: the one it gives, or the search path. None, if it gives a missing one. */
    public List<Integer> schemasIfAny(QualifiedName name) {
        if (name.parts().size() > 3) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "improper qualified name (too many dotted names): %s", name)
                    .at(name.position());
        }
        if (name.database() != null && !context.databaseName().equals(name.database())) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED, "cross-database references are not implemented: %s", name)
                    .at(name.position());
        }
        String schemaName = name.schema();
        if (schemaName == null) {
            return context.searchPath();
        }
        if (schemaName.equals("pg_temp") && context.temporarySchema() != 0) {
            return List.of(context.temporarySchema());
        }
        Schema schema = context.catalog().schema(schemaName);
        if (schema == null) {
            return List.of();
        }
        context.requireUsage(schema);
        return List.of(schema.oid());
    }

    public List<Integer> schemas(QualifiedName name) {
        List<Integer> schemas = schemasIfAny(name);
        if (schemas.isEmpty()) {
            throw new SqlException(SqlState.INVALID_SCHEMA_NAME, "schema \"%s\" does not exist", name.schema())
                    .at(name.position());
        }
        return schemas;
    }

    /** Where a routine or operator may be. The temporary schema counts only if it is named. */
    public List<Integer> routineSchemas(QualifiedName name) {
        List<Integer> schemas = schemas(name);
        int temporary = context.temporarySchema();
        return name.schema() != null || temporary == 0
                ? schemas
                : schemas.stream().filter(schema -> schema != temporary).toList();
    }

    /** The relation, index or sequence with a name. */
    public @Nullable CatalogObject findRelation(QualifiedName name) {
        for (int schema : schemasIfAny(name)) {
            CatalogObject found = context.catalog().relation(schema, name.name());
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    public CatalogObject relation(QualifiedName name) {
        CatalogObject found = findRelation(name);
        if (found == null) {
            throw undefinedRelation(name);
        }
        return found;
    }

    public static SqlException undefinedRelation(QualifiedName name) {
        String shown = name.schema() == null ? name.name() : name.schema() + "." + name.name();
        return UnimplementedBuiltins.RELATIONS
                .refusal(name)
                .orElseGet(() -> new SqlException(SqlState.UNDEFINED_TABLE, "relation \"%s\" does not exist", shown)
                        .at(name.position()));
    }

    public Collation collation(QualifiedName name) {
        for (int schema : schemas(name)) {
            for (CollationDefinition defined : context.catalog()
                    .find(new Key(Key.Space.COLLATION, schema, name.name()), CollationDefinition.class)) {
                return defined.collation();
            }
            Collation builtin = schema == Schema.PG_CATALOG ? BuiltinCollations.named(name.name()) : null;
            if (builtin != null) {
                return builtin;
            }
        }
        throw new SqlException(SqlState.UNDEFINED_OBJECT, "collation \"%s\" for encoding \"UTF8\" does not exist", name)
                .at(name.position());
    }
}
