package io.ingotdb.catalog.table;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency.Kind;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.tree.Expr;
import java.util.List;

/** What CREATE STATISTICS declares. The planner samples rows instead of using it. */
public record Statistics(Header header, int table, List<String> kinds, List<Expr> expressions)
        implements CatalogObject {
    @Override
    public ObjectClass objectClass() {
        return ObjectClass.STATISTICS;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent());
        needs.goesWith(Address.of(table));
        expressions.forEach(key -> needs.onExpression(key, table, Kind.AUTOMATIC));
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.STATISTICS, header.parent(), name()));
    }

    @Override
    public Statistics withHeader(Header newHeader) {
        return new Statistics(newHeader, table, kinds, expressions);
    }
}
