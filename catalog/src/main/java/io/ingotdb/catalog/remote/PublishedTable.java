package io.ingotdb.catalog.remote;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.tree.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's place in a publication. The table is the parent in its header. No columns stand for all. */
public record PublishedTable(
        Header header,
        int publication,
        List<Integer> columns,
        @Nullable Expr filter) implements CatalogObject {
    public int table() {
        return header.parent();
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.PUBLISHED_TABLE;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.goesWith(Address.of(publication));
        needs.goesWith(Address.of(table()));
        needs.onColumns(table(), columns, Dependency.Kind.NORMAL);
        needs.onExpression(filter, table(), Dependency.Kind.NORMAL);
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of(Key.Space.MEMBER, publication));
    }

    @Override
    public PublishedTable withHeader(Header newHeader) {
        return new PublishedTable(newHeader, publication, columns, filter);
    }
}
