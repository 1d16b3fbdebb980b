package io.ingotdb.catalog;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import java.util.List;

/** Something that is said about another object, which is its parent, or about one of that object's columns. */
public sealed interface Annotation extends CatalogObject permits Remark, Privileges, SecurityLabel, ColumnOptions {
    /** A position, or {@link Address#WHOLE}. */
    int column();

    @Override
    default ObjectClass objectClass() {
        return ObjectClass.ANNOTATION;
    }

    @Override
    default void declare(Dependencies needs) {
        needs.goesWith(Address.of(header().parent(), column()));
    }

    @Override
    default List<Key> keys() {
        return List.of(Key.of(Key.Space.ANNOTATION, header().parent()));
    }
}
