package io.ingotdb.catalog.table;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.tree.Expr;
import java.util.List;

/** What CREATE STATISTICS declares. The planner samples rows instead of using it. */
public record Statistics(Header header, int table, List<String> kinds, List<Expr> expressions)
        implements CatalogObject {
    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.STATISTICS, header.parent(), name()));
    }

    @Override
    public Statistics withHeader(Header newHeader) {
        return new Statistics(newHeader, table, kinds, expressions);
    }
}
