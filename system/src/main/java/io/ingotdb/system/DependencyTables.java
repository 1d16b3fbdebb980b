package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.system.ObjectClasses.Entry;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.range.MultirangeType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code pg_depend} and {@code pg_description}, with the functions that read them. */
final class DependencyTables {
    private record Link(Entry dependent, Entry referenced, char kind) {}

    private final Catalog catalog;
    private final ObjectClasses classes;

    DependencyTables(Catalog catalog) {
        this.catalog = catalog;
        classes = new ObjectClasses(catalog);
    }

    @Builtin(value = "obj_description(oid, name) -> text", stable = true)
    static @Nullable String objectComment(SystemContext session, int oid, String table) {
        Catalog catalog = session.catalog();
        CatalogObject listing = catalog.relation(Schema.PG_CATALOG, table);
        boolean listed = listing != null
                && new ObjectClasses(catalog).of(Address.of(oid)).table() == listing.oid();
        return listed ? anyComment(session, oid) : null;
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
    static @Nullable String describe(SystemContext session, int table, int oid, int number) {
        Descriptions descriptions = new Descriptions(session);
        SqlType type = session.type(oid);
        if (session.catalog().find(oid - RelationTables.ruleOid(0)) instanceof Relation view) {
            return "rule _RETURN on " + descriptions.of(view);
        }
        return type != null
                ? "type " + new TypeNames(session).describe(type)
                : session.catalog().find(oid) == null ? null : descriptions.of(Address.of(oid, number - 1));
    }

    Listing<Remark> comments() {
        Function<Remark, Entry> subject =
                remark -> classes.of(Address.of(remark.header().parent(), remark.column()));
        return new Listing<>(catalog.all(Remark.class).stream()
                        .filter(remark -> remark.topic() == Remark.Topic.COMMENT)
                        .toList())
                .column("objoid", each -> subject.apply(each).oid())
                .column("classoid", each -> subject.apply(each).table())
                .column("objsubid", each -> each.column() + 1)
                .column("description", Remark::text);
    }

    Listing<Link> dependencies() {
        Set<Link> links = new LinkedHashSet<>();
        for (CatalogObject object : catalog.all(CatalogObject.class)) {
            if (object.objectClass().systemCatalog() != null) {
                Dependencies.of(object).forEach(dependency -> links.add(link(object, dependency)));
                links.addAll(ofParts(object));
            }
        }
        new OperatorClassTable(catalog)
                .providers()
                .forEach((operatorClass, extension) -> links.add(
                        new Link(classes.in("pg_opclass", operatorClass), classes.of(Address.of(extension)), 'e')));
        // A dependency on a column implies that on its table.
        for (Link link : List.copyOf(links)) {
            if (link.referenced.column() > 0) {
                links.remove(new Link(
                        link.dependent, new Entry(link.referenced.table(), link.referenced.oid(), 0), link.kind));
            }
        }
        return new Listing<>(List.copyOf(links))
                .column("classid", each -> each.dependent.table())
                .column("objid", each -> each.dependent.oid())
                .column("objsubid", each -> each.dependent.column())
                .column("refclassid", each -> each.referenced.table())
                .column("refobjid", each -> each.referenced.oid())
                .column("refobjsubid", each -> each.referenced.column())
                .column("deptype", Link::kind);
    }

    private Link link(CatalogObject object, Dependency dependency) {
        Address dependent = dependency.dependent();
        CatalogObject referenced = catalog.find(dependency.referenced().oid());
        Entry from = classes.of(dependent);
        if (object instanceof Relation view
                && view.query() != null
                && dependent.isWhole()
                && !(referenced instanceof Schema)) {
            from = classes.in("pg_rewrite", RelationTables.ruleOid(view.oid()));
        } else if (object instanceof Relation table
                && dependent.oid() == table.oid()
                && !dependent.isWhole()
                && table.column(dependent.column()).isGenerated()
                && !(referenced instanceof TypeDefinition
                        && dependency.referenced().isWhole())) {
            from = classes.of(new Address(table.oid(), dependent.column(), true));
        }
        boolean isIdentity = object instanceof Sequence sequence
                && referenced instanceof Relation table
                && table.column(sequence.ownerColumn()).isIdentity()
                && Dependencies.sequenceOf(table.column(sequence.ownerColumn()).expression()) == sequence.oid();
        char kind = isIdentity
                ? 'i'
                : dependency.kind() == Dependency.Kind.PARTITION
                        ? 'P'
                        : Character.toLowerCase(dependency.kind().name().charAt(0));
        return new Link(from, classes.of(dependency.referenced()), kind);
    }

    /** What PostgreSQL keeps as objects of their own: row types, array types, defaults and the rules of views. */
    private List<Link> ofParts(CatalogObject object) {
        List<Link> links = new ArrayList<>();
        for (SqlType type : object instanceof TypeDefinition definition ? definition.types() : List.<SqlType>of()) {
            SqlType whole = type instanceof ArrayType array
                    ? array.element()
                    : type instanceof MultirangeType
                            ? ((TypeDefinition) object).types().get(0)
                            : null;
            if (whole != null) {
                links.add(new Link(classes.in("pg_type", type.oid()), classes.in("pg_type", whole.oid()), 'i'));
            }
        }
        if (object instanceof Relation relation) {
            Entry self = classes.in("pg_class", relation.oid());
            Entry rowType = classes.in("pg_type", relation.rowType().oid());
            links.add(
                    relation.kind() == Relation.Kind.COMPOSITE_TYPE
                            ? new Link(self, rowType, 'i')
                            : new Link(rowType, self, 'i'));
            links.addAll(
                    relation.query() == null
                            ? List.of()
                            : List.of(new Link(
                                    classes.in("pg_rewrite", RelationTables.ruleOid(relation.oid())), self, 'i')));
            for (int position : relation.livePositions()) {
                Column column = relation.column(position);
                if (column.expression() != null && !column.isIdentity()) {
                    links.add(new Link(
                            classes.of(new Address(relation.oid(), position, true)),
                            classes.of(Address.of(relation.oid(), position)),
                            column.isGenerated() ? 'i' : 'a'));
                }
            }
        }
        return links;
    }

    private static @Nullable String comment(Catalog catalog, int subject, int column) {
        return catalog.remarkText(subject, column, Remark.Topic.COMMENT);
    }
}
