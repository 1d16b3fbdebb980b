package io.ingotdb.catalog.type;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import java.util.ArrayList;
import java.util.List;

/** An object that defines types. */
public interface TypeDefinition extends CatalogObject {
    /** The type that has the object's name, followed by those that come with it, such as its array type. */
    List<SqlType> types();

    /** The present name of one of its types. A type's handle only knows the name it was created with. */
    default String nameOf(SqlType type) {
        return type instanceof ArrayType array ? "_" + nameOf(array.element()) : name();
    }

    @Override
    default ObjectClass objectClass() {
        return ObjectClass.TYPE;
    }

    @Override
    default void declare(Dependencies needs) {
        needs.on(header().parent());
    }

    @Override
    default List<Key> keys() {
        List<Key> keys = new ArrayList<>();
        for (SqlType type : types()) {
            keys.add(new Key(Key.Space.TYPE, header().parent(), nameOf(type)));
            keys.add(Key.of(Key.Space.TYPE_OID, type.oid()));
        }
        return keys;
    }

    static List<SqlType> withArray(SqlType type) {
        ArrayType array = type.array();
        return array == null ? List.of(type) : List.of(type, array);
    }
}
