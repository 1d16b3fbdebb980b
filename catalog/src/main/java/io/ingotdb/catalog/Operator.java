package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.types.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operator that a function implements. A prefix operator has no left type. */
public record Operator(Header header, @Nullable SqlType left, SqlType right, int function) implements CatalogObject {

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.OPERATOR;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent(), function, right.oid(), left == null ? 0 : left.oid());
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.OPERATOR, 0, name()));
    }

    @Override
    public Operator withHeader(Header newHeader) {
        return new Operator(newHeader, left, right, function);
    }
}
