package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.DefaultPrivileges;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.SearchObject;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.table.Statistics;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.type.CollationDefinition;
import io.ingotdb.catalog.type.UserCast;
import java.util.Map;

/** Gives an object the address that the system catalogs know it by: the table that lists it, its oid there, and a column. */
final class ObjectClasses {
    private static final Map<Class<?>, String> TABLES = Map.ofEntries(
            Map.entry(Schema.class, "pg_namespace"),
            Map.entry(Relation.class, "pg_class"),
            Map.entry(Index.class, "pg_class"),
            Map.entry(Sequence.class, "pg_class"),
            Map.entry(Constraint.class, "pg_constraint"),
            Map.entry(Trigger.class, "pg_trigger"),
            Map.entry(Policy.class, "pg_policy"),
            Map.entry(Routine.class, "pg_proc"),
            Map.entry(Operator.class, "pg_operator"),
            Map.entry(UserCast.class, "pg_cast"),
            Map.entry(CollationDefinition.class, "pg_collation"),
            Map.entry(Extension.class, "pg_extension"),
            Map.entry(Statistics.class, "pg_statistic_ext"),
            Map.entry(DefaultPrivileges.class, "pg_default_acl"),
            Map.entry(SearchObject.Configuration.class, "pg_ts_config"),
            Map.entry(SearchObject.Dictionary.class, "pg_ts_dict"),
            Map.entry(SearchObject.Template.class, "pg_ts_template"),
            Map.entry(Role.class, "pg_authid"),
            Map.entry(DatabaseEntry.class, "pg_database"));

    /** The column is counted from 1, and is 0 for a whole object. */
    record Entry(int table, int oid, int column) {}

    private final Catalog catalog;

    ObjectClasses(Catalog catalog) {
        this.catalog = catalog;
    }

    Entry of(Address address) {
        CatalogObject object = catalog.find(address.oid());
        if (address.isDefault()) {
            return in("pg_attrdef", RelationTables.defaultOid(address.oid(), address.column()));
        } else if (!address.isWhole()) {
            return new Entry(table("pg_class"), catalog.ofDefinition(address).oid(), address.column() + 1);
        } else if (object instanceof Relation relation && relation.kind() == Relation.Kind.COMPOSITE_TYPE) {
            return in("pg_type", relation.rowType().oid());
        }
        return in(object == null ? "pg_type" : TABLES.getOrDefault(object.getClass(), "pg_type"), address.oid());
    }

    int tableOf(CatalogObject object) {
        return table(TABLES.getOrDefault(object.getClass(), "pg_type"));
    }

    Entry in(String table, int oid) {
        return new Entry(table(table), oid, 0);
    }

    private int table(String name) {
        return requireNonNull(catalog.relation(Schema.PG_CATALOG, name)).oid();
    }
}
