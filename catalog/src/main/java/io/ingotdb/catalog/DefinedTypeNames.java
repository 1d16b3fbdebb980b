package io.ingotdb.catalog;

import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names of users' types. An array type is called after its element, with an underscore in front, unless a type of
 * the user's has that name. PostgreSQL then numbers an array that comes later ({@code _mood_1}), and renames one that was
 * there first as if it were the newcomer's array ({@code __mood}). The order of the oids tells which of the two happened.
 */
record DefinedTypeNames(Catalog catalog) {
    String of(TypeDefinition definition, SqlType type) {
        String plain = definition.nameOf(type);
        if (!(type instanceof ArrayType)) {
            return plain;
        }
        int schema = definition.header().parent();
        String name = plain;
        for (TypeDefinition rival : catalog.find(new Key(Key.Space.TYPE, schema, plain), TypeDefinition.class)) {
            if (rival.name().equals(plain)) {
                name = rival.oid() < definition.oid() ? plain + "_1" : "_" + plain;
            }
        }
        return name.equals(plain) && hasDisplacedAnArray(definition) ? plain + "_1" : name;
    }

    /** The type that has a name, among those whose definitions have a key for it. */
    @Nullable
    SqlType among(List<TypeDefinition> definitions, String name) {
        for (TypeDefinition definition : definitions) {
            for (SqlType type : definition.types()) {
                if (definition.nameOf(type).equals(name) && of(definition, type).equals(name)) {
                    return type;
                }
            }
        }
        return null;
    }

    private boolean hasDisplacedAnArray(TypeDefinition definition) {
        return Lists.any(
                catalog.find(new Key(Key.Space.TYPE, definition.header().parent(), definition.name())),
                other -> other.oid() < definition.oid());
    }
}
