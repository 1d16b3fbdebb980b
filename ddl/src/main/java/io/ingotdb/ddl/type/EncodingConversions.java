package io.ingotdb.ddl.type;

import io.ingotdb.catalog.EncodingConversion;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.functions.binary.CharacterSets;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.planner.resolve.RoutineFinder;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;

/** CREATE CONVERSION. It is a definition only, so that schemas load and dump. */
public record EncodingConversions(Editor editor) {
    private static final List<SqlType> INPUTS =
            List.of(Types.INT4, Types.INT4, Types.CSTRING, Types.INTERNAL, Types.INT4, Types.BOOL);
    private static final int SQL_ASCII = 0;

    public void create(DatabaseDefinition.CreateConversion create) {
        int schema = new Naming(editor).schemaFor(create.name());
        String name = create.name().name();
        int source = encoding("source", create.source());
        int target = encoding("destination", create.target());
        if (source == SQL_ASCII || target == SQL_ASCII) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "encoding conversion to or from \"SQL_ASCII\" is not supported");
        }
        int function = new RoutineFinder(editor.session)
                .function(create.function(), INPUTS)
                .oid();
        editor.lockName(Key.Space.CONVERSION, schema, name);
        if (!editor.catalog().find(new Key(Key.Space.CONVERSION, schema, name)).isEmpty()) {
            throw new SqlException(SqlState.DUPLICATE_OBJECT, "conversion \"%s\" already exists", name);
        }
        boolean hasDefault = Lists.any(
                editor.catalog().all(EncodingConversion.class),
                other -> other.isDefault()
                        && other.header().parent() == schema
                        && other.source() == source
                        && other.target() == target);
        if (create.isDefault() && hasDefault) {
            throw new SqlException(
                    SqlState.DUPLICATE_OBJECT,
                    "default conversion for %s to %s already exists",
                    create.source(),
                    create.target());
        }
        editor.put(new EncodingConversion(editor.header(schema, name), source, target, function, create.isDefault()));
    }

    private static int encoding(String side, String name) {
        int number = CharacterSets.number(name);
        if (number < 0) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "%s encoding \"%s\" does not exist", side, name);
        }
        return number;
    }
}
