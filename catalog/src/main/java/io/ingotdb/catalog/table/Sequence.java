package io.ingotdb.catalog.table;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.types.Collation;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A sequence. Its counter is stored under its oid.
 *
 * @param ownerTable the table whose column at {@code ownerColumn} owns it, or 0
 */
public record Sequence(
        Header header, Options options, Relation.Persistence persistence, int ownerTable, int ownerColumn)
        implements CatalogObject {
    /** The range and the step. */
    public record Options(
            SqlType type, long start, long increment, long minimum, long maximum, long cache, boolean cycle) {}

    /** The one-row relation that a query sees. */
    public Relation asRelation() {
        List<Column> columns = List.of(
                Column.of("last_value", Types.INT8, SqlType.NO_MODIFIER, Collation.DEFAULT),
                Column.of("log_cnt", Types.INT8, SqlType.NO_MODIFIER, Collation.DEFAULT),
                Column.of("is_called", Types.BOOL, SqlType.NO_MODIFIER, Collation.DEFAULT));
        return new Relation(
                header,
                Relation.Kind.SYSTEM,
                persistence,
                columns,
                new CompositeType(oid(), 0, name()),
                null,
                Hierarchy.NONE,
                Map.of(),
                Set.of());
    }

    public Sequence ownedBy(int table, int column) {
        return new Sequence(header, options, persistence, table, column);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.SEQUENCE;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent());
        needs.goesWith(Address.of(ownerTable, ownerColumn));
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.RELATION, header.parent(), name()), Key.of(Key.Space.MEMBER, ownerTable));
    }

    @Override
    public Sequence withHeader(Header newHeader) {
        return new Sequence(newHeader, options, persistence, ownerTable, ownerColumn);
    }

    public Sequence withOptions(Options newOptions) {
        return new Sequence(header, newOptions, persistence, ownerTable, ownerColumn);
    }

    public Sequence withPersistence(Relation.Persistence newPersistence) {
        return new Sequence(header, options, newPersistence, ownerTable, ownerColumn);
    }
}
