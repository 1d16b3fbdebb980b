package io.ingotdb.system.table;

import io.ingotdb.catalog.Annotation;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Language;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.SecurityLabel;
import io.ingotdb.catalog.index.OperatorClass;
import io.ingotdb.catalog.index.OperatorClassRegistry;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.system.CatalogNumbers;
import io.ingotdb.system.ObjectClasses;
import io.ingotdb.system.ObjectClasses.Entry;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.range.MultirangeType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code pg_depend}, and the tables of comments and security labels. */
record DependencyTables(Scan scan) {
    private record Link(Entry dependent, Entry referenced, char kind) {}

    Listing<Link> dependencies() {
        return new Listing<Link>(() -> links())
                .notNull("classid", "oid", each -> each.dependent.table())
                .notNull("objid", "oid", each -> each.dependent.oid())
                .notNull("objsubid", "int4", each -> each.dependent.column())
                .notNull("refclassid", "oid", each -> each.referenced.table())
                .notNull("refobjid", "oid", each -> each.referenced.oid())
                .notNull("refobjsubid", "int4", each -> each.referenced.column())
                .notNull("deptype", "char", Link::kind);
    }

    /** Not the VALUE of a domain, which is a column only to its checks; nor the table of a key's index, which its constraint lists. */
    private boolean isListed(Dependency dependency) {
        Address referenced = dependency.referenced();
        if (scan.catalog().find(dependency.dependent().oid()) instanceof Index index
                && referenced.oid() == index.table()) {
            Constraint owner = scan.catalog().constraintOf(index);
            return owner == null
                    || !(owner.rule() instanceof Constraint.Unique)
                    || index.included().contains(referenced.column());
        }
        return referenced.isWhole() || !(scan.catalog().find(referenced.oid()) instanceof DomainDefinition);
    }

    private Link link(CatalogObject object, Dependency dependency) {
        Address dependent = dependency.dependent();
        CatalogObject referenced = scan.catalog().find(dependency.referenced().oid());
        Entry from = scan.objectClasses().of(dependent);
        if (object instanceof Relation view
                && view.query() != null
                && dependent.isWhole()
                && !(referenced instanceof Schema)) {
            from = scan.objectClasses().in("pg_rewrite", CatalogNumbers.ruleOid(view.oid()));
        } else if (object instanceof Relation table
                && dependent.oid() == table.oid()
                && !dependent.isWhole()
                && table.column(dependent.column()).isGenerated()
                && !(referenced instanceof TypeDefinition
                        && dependency.referenced().isWhole())) {
            from = scan.objectClasses().of(new Address(table.oid(), dependent.column(), true));
        }
        boolean isIdentity = object instanceof Sequence sequence
                && referenced instanceof Relation table
                && table.column(sequence.ownerColumn()).isIdentity()
                && Dependencies.sequenceOf(table.column(sequence.ownerColumn()).expression()) == sequence.oid();
        char kind = isIdentity ? 'i' : letter(dependency.kind());
        return new Link(from, scan.objectClasses().of(dependency.referenced()), kind);
    }

    /** What PostgreSQL keeps as objects of their own: row types, array types, defaults and the rules of views. */
    private List<Link> ofParts(CatalogObject object) {
        List<Link> links = new ArrayList<>();
        for (SqlType type : object instanceof TypeDefinition definition ? definition.types() : List.<SqlType>of()) {
            SqlType whole = wholeOf(type);
            if (whole != null) {
                links.add(new Link(
                        scan.objectClasses().in("pg_type", type.oid()),
                        scan.objectClasses().in("pg_type", whole.oid()),
                        'i'));
            }
        }
        if (object instanceof Routine routine
                && routine.body() instanceof Routine.Text text
                && text.language().equals(Language.PLPGSQL.name())) {
            links.add(new Link(
                    scan.objectClasses().of(routine), scan.objectClasses().of(Language.PLPGSQL), 'n'));
        }
        if (object instanceof Relation relation) {
            Entry self = scan.objectClasses().in("pg_class", relation.oid());
            Entry rowType =
                    scan.objectClasses().in("pg_type", relation.rowType().oid());
            links.add(
                    relation.kind() == Relation.Kind.COMPOSITE_TYPE
                            ? new Link(self, rowType, 'i')
                            : new Link(rowType, self, 'i'));
            links.addAll(
                    relation.query() == null
                            ? List.of()
                            : List.of(new Link(
                                    scan.objectClasses().in("pg_rewrite", CatalogNumbers.ruleOid(relation.oid())),
                                    self,
                                    'i')));
            for (int position : relation.livePositions()) {
                Column column = relation.column(position);
                if (column.expression() != null && !column.isIdentity()) {
                    links.add(new Link(
                            scan.objectClasses().of(new Address(relation.oid(), position, true)),
                            scan.objectClasses().of(Address.of(relation.oid(), position)),
                            column.isGenerated() ? 'i' : 'a'));
                }
            }
        }
        return links;
    }

    /** The index methods, operator classes and families that are members of extensions. */
    private List<Link> ofOperatorClasses() {
        List<Link> links = new ArrayList<>();
        for (OperatorClass each : OperatorClassRegistry.available(scan.catalog())) {
            OperatorClass.Family family = each.family();
            Extension provider = family.provider(scan.catalog());
            if (provider != null) {
                Entry extension = scan.objectClasses().of(Address.of(provider.oid()));
                links.add(new Link(scan.objectClasses().in("pg_opclass", each.oid()), extension, 'e'));
                links.add(new Link(scan.objectClasses().in("pg_opfamily", family.oid()), extension, 'e'));
                if (family.method().extension() != null) {
                    links.add(new Link(
                            scan.objectClasses().in("pg_am", family.method().oid()), extension, 'e'));
                }
            }
        }
        return links;
    }

    private List<Link> links() {
        Set<Link> links = new LinkedHashSet<>();
        for (CatalogObject object : scan.catalog().all(CatalogObject.class)) {
            if (object.objectClass().systemCatalog() != null) {
                Lists.filter(Dependencies.of(object), this::isListed)
                        .forEach(dependency -> links.add(link(object, dependency)));
                links.addAll(ofParts(object));
            }
        }
        links.addAll(ofOperatorClasses());
        // A dependency on a column implies that on its table.
        for (Link link : List.copyOf(links)) {
            if (link.referenced.column() > 0) {
                links.remove(new Link(
                        link.dependent, new Entry(link.referenced.table(), link.referenced.oid(), 0), link.kind));
            }
        }
        return List.copyOf(links);
    }

    Listing<Remark> comments() {
        return new Listing<Remark>(() -> commentsIn(scan.catalog()))
                .notNull("objoid", "oid", each -> subject(scan.catalog(), each).oid())
                .setter((changes, each, value) -> changes.moveComment(each, sameKind(each, (Integer) value)))
                .notNull(
                        "classoid", "oid", each -> subject(scan.catalog(), each).table())
                .notNull("objsubid", "int4", each -> each.column() + 1)
                .keyedByFirst(3)
                .notNull("description", "text", Remark::text)
                .setter((changes, each, value) -> changes.setComment(each, (String) value))
                .deletion((changes, each) -> changes.setComment(each, null));
    }

    Listing<Remark> sharedComments() {
        return new Listing<Remark>(() -> commentsIn(scan.shared()))
                .notNull("objoid", "oid", each -> subject(scan.shared(), each).oid())
                .notNull("classoid", "oid", each -> subject(scan.shared(), each).table())
                .notNull("description", "text", Remark::text);
    }

    /** The object with an oid, if it is listed in the same catalog as a comment's subject. */
    private @Nullable CatalogObject sameKind(Remark comment, int oid) {
        CatalogObject object = scan.catalog().find(oid);
        Entry wanted = new Entry(subject(scan.catalog(), comment).table(), oid, comment.column() + 1);
        boolean hasColumn = comment.column() == Address.WHOLE
                || (object instanceof Relation table && table.livePositions().contains(comment.column()));
        boolean isListed = object != null && hasColumn && object.objectClass().systemCatalog() != null;
        return isListed
                        && scan.objectClasses()
                                .of(Address.of(oid, comment.column()))
                                .equals(wanted)
                ? object
                : null;
    }

    private static List<Remark> commentsIn(Catalog catalog) {
        return catalog.all(Remark.class, remark -> remark.topic() == Remark.Topic.COMMENT);
    }

    private static Entry subject(Catalog catalog, Annotation remark) {
        return new ObjectClasses(catalog).of(Address.of(remark.header().parent(), remark.column()));
    }

    /** The type that an array or multirange type comes with. */
    private static @Nullable SqlType wholeOf(SqlType type) {
        if (type instanceof ArrayType array) {
            return array.element();
        }
        return type instanceof MultirangeType multirange ? multirange.range() : null;
    }

    private static char letter(Dependency.Kind kind) {
        return switch (kind) {
            case NORMAL -> 'n';
            case AUTOMATIC -> 'a';
            case INTERNAL -> 'i';
            case EXTENSION -> 'e';
            case PARTITION -> 'P';
        };
    }

    Listing<SecurityLabel> labels() {
        return new Listing<SecurityLabel>(() -> scan.catalog().all(SecurityLabel.class))
                .notNull("objoid", "oid", each -> subject(scan.catalog(), each).oid())
                .notNull(
                        "classoid", "oid", each -> subject(scan.catalog(), each).table())
                .notNull("objsubid", "int4", each -> each.column() + 1)
                .notNull("provider", "text", SecurityLabel::provider)
                .notNull("label", "text", SecurityLabel::label);
    }

    Listing<SecurityLabel> sharedLabels() {
        return new Listing<SecurityLabel>(() -> scan.shared().all(SecurityLabel.class))
                .notNull("objoid", "oid", each -> subject(scan.shared(), each).oid())
                .notNull("classoid", "oid", each -> subject(scan.shared(), each).table())
                .notNull("provider", "text", SecurityLabel::provider)
                .notNull("label", "text", SecurityLabel::label);
    }
}
