package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.SqlType;
import org.jspecify.annotations.Nullable;

/** The functions that give an object's comment or description. */
final class CommentFunctions {
    private CommentFunctions() {}

    @Builtin(value = "obj_description(oid, name) -> text", stable = true)
    static @Nullable String objectComment(SystemContext session, int listed, String table) {
        CatalogObject listing = session.catalog().relation(Schema.PG_CATALOG, table);
        if (listing == null) {
            return null;
        }
        ObjectClasses classes = new ObjectClasses(session.catalog());
        int oid = classes.ownOid(listing.oid(), listed);
        return classes.of(Address.of(oid)).table() == listing.oid() ? anyComment(session, oid) : null;
    }

    @Builtin(value = "obj_description(oid) -> text", stable = true)
    static @Nullable String anyComment(SystemContext session, int oid) {
        Catalog catalog = session.catalog();
        boolean isComposite =
                catalog.definitionOf(oid) instanceof Relation type && type.kind() == Relation.Kind.COMPOSITE_TYPE;
        return comment(
                catalog, isComposite ? catalog.ofDefinition(Address.of(oid)).oid() : oid, Address.WHOLE);
    }

    @Builtin(value = "col_description(oid, int4) -> text", stable = true)
    static @Nullable String columnComment(SystemContext session, int oid, int number) {
        return comment(session.catalog(), oid, number - 1);
    }

    @Builtin(value = "shobj_description(oid, name) -> text", stable = true)
    static @Nullable String sharedComment(SystemContext session, int oid, String table) {
        return comment(session.sharedCatalog(), oid, Address.WHOLE);
    }

    @Builtin(value = "pg_describe_object(oid, oid, int4) -> text", stable = true)
    static @Nullable String describe(SystemContext session, int table, int listed, int number) {
        Catalog catalog = session.catalog();
        int oid = new ObjectClasses(catalog).ownOid(table, listed);
        Descriptions descriptions = new Descriptions(session);
        SqlType type = session.type(oid);
        if (catalog.find(oid - CatalogNumbers.ruleOid(0)) instanceof Relation view) {
            return "rule _RETURN on " + descriptions.of(view);
        } else if (type != null) {
            return "type " + new TypeNames(session).describe(type);
        } else if (session.sharedCatalog().has(oid) && !catalog.has(oid)) {
            return descriptions.of(session.sharedCatalog().get(oid, CatalogObject.class));
        }
        Address address =
                catalog.find(oid) != null ? Address.of(oid, number - 1) : CatalogNumbers.defaultWithOid(catalog, oid);
        return address == null ? null : descriptions.of(address);
    }

    private static @Nullable String comment(Catalog catalog, int subject, int column) {
        return catalog.remarkText(subject, column, Remark.Topic.COMMENT);
    }
}
