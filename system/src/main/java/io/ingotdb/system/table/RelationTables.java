package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Tablespace;
import io.ingotdb.catalog.index.IndexMethod;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.table.Statistics;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.system.CatalogNumbers;
import io.ingotdb.system.StoredTree;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The system tables that describe relations. */
record RelationTables(Scan scan) {
    /** One parent of a table or of an index. */
    private record Descent(int child, int parent, int place) {}

    private static final int FIRST_FROZEN_ID = 2;

    List<CatalogObject> all() {
        return Lists.concat(
                scan.catalog().builtins().allRelations(),
                scan.catalog()
                        .all(
                                CatalogObject.class,
                                object -> object instanceof Relation
                                        || object instanceof Index
                                        || object instanceof Sequence));
    }

    Listing<CatalogObject> classes() {
        return new Listing<CatalogObject>(() -> all())
                .notNull("oid", "oid", CatalogObject::oid)
                .notNull("relname", "name", CatalogObject::name)
                .notNull("relnamespace", "oid", each -> each.header().parent())
                .notNull(
                        "reltype",
                        "oid",
                        object -> object instanceof Relation relation
                                ? relation.rowType().oid()
                                : 0)
                .notNull(
                        "reloftype",
                        "oid",
                        object -> object instanceof Relation table
                                        && table.hierarchy().ofType() != 0
                                ? scan.catalog()
                                        .relation(table.hierarchy().ofType())
                                        .rowType()
                                        .oid()
                                : 0)
                .notNull("relowner", "oid", each -> each.header().owner())
                .notNull("relam", "oid", this::accessMethod)
                .notNull("relfilenode", "oid", object -> "rmiS".indexOf(kind(object)) >= 0 ? object.oid() : 0)
                .notNull("reltablespace", "oid", object -> Tablespace.of(scan.catalog(), object.oid(), 0))
                .notNull("relpages", "int4", object -> pages(object, Remark.Topic.PAGES))
                .setter((changes, object, value) -> changes.setStatistic(object, Remark.Topic.PAGES, value))
                .notNull("reltuples", "float4", this::rowCount)
                .setter((changes, object, value) -> changes.setStatistic(object, Remark.Topic.ROWS, value))
                .notNull("relallvisible", "int4", object -> pages(object, Remark.Topic.VISIBLE_PAGES))
                .setter((changes, object, value) -> changes.setStatistic(object, Remark.Topic.VISIBLE_PAGES, value))
                .constant("relallfrozen", "int4", 0)
                .constant("reltoastrelid", "oid", 0)
                .notNull(
                        "relhasindex",
                        "bool",
                        object -> !scan.catalog()
                                .members(object.oid(), Index.class)
                                .isEmpty())
                .constant("relisshared", "bool", false)
                .notNull("relpersistence", "char", this::persistence)
                .notNull("relkind", "char", this::kind)
                .notNull("relnatts", "int2", object -> columns(object).size())
                .notNull(
                        "relchecks",
                        "int2",
                        object -> (int) scan.catalog().members(object.oid(), Constraint.class).stream()
                                .filter(constraint -> constraint.rule() instanceof Constraint.Check)
                                .count())
                .notNull(
                        "relhasrules",
                        "bool",
                        object -> (object instanceof Relation relation && relation.query() != null)
                                || !scan.catalog()
                                        .members(object.oid(), Rule.class)
                                        .isEmpty())
                .notNull("relhastriggers", "bool", this::hasTriggers)
                .notNull(
                        "relhassubclass",
                        "bool",
                        object -> !scan.catalog().children(object.oid()).isEmpty()
                                || (object instanceof Index
                                        && !scan.catalog()
                                                .find(Key.of(Key.Space.DEPENDENCY, object.oid()), Index.class)
                                                .isEmpty()))
                .notNull("relrowsecurity", "bool", object -> has(object, Relation.Flag.ROW_SECURITY))
                .notNull("relforcerowsecurity", "bool", object -> has(object, Relation.Flag.FORCE_ROW_SECURITY))
                .notNull("relispopulated", "bool", object -> !has(object, Relation.Flag.UNPOPULATED))
                .notNull(
                        "relreplident",
                        "char",
                        object -> "rpm".indexOf(kind(object)) >= 0
                                ? letter(object.oid(), Address.WHOLE, Remark.Topic.REPLICA_IDENTITY, 'd')
                                : 'n')
                .notNull(
                        "relispartition",
                        "bool",
                        object -> object instanceof Index index ? index.parent() != 0 : isPartition(object))
                .constant("relrewrite", "oid", 0)
                .constant("relfrozenxid", "xid", FIRST_FROZEN_ID)
                .constant("relminmxid", "xid", FIRST_FROZEN_ID)
                .nullable(
                        "relacl",
                        "aclitem[]",
                        object -> kind(object) == 'c'
                                ? null
                                : scan.accessLists().of(scan.catalog(), object.oid(), Address.WHOLE))
                .nullable("reloptions", "text[]", object -> Listing.options(options(object)))
                .nullable(
                        "relpartbound",
                        "pg_node_tree",
                        object ->
                                isPartition(object) ? StoredTree.text(StoredTree.Kind.PARTITION_BOUND, object) : null);
    }

    Listing<Descent> inheritance() {
        return new Listing<Descent>(() -> descents())
                .notNull("inhrelid", "oid", Descent::child)
                .notNull("inhparent", "oid", Descent::parent)
                .notNull("inhseqno", "int4", Descent::place)
                .notNull(
                        "inhdetachpending",
                        "bool",
                        each -> scan.catalog().find(each.child()) instanceof Relation table && table.isBeingDetached());
    }

    Listing<Relation> partitionKeys() {
        Function<Relation, List<Expr>> key =
                table -> requireNonNull(table.hierarchy().key()).expressions();
        return new Listing<Relation>(() -> scan.catalog().all(Relation.class).stream()
                        .filter(table -> table.hierarchy().key() != null)
                        .toList())
                .notNull("partrelid", "oid", Relation::oid)
                .notNull(
                        "partstrat",
                        "char",
                        table -> Character.toLowerCase(
                                requireNonNull(table.hierarchy().key())
                                        .strategy()
                                        .name()
                                        .charAt(0)))
                .notNull("partnatts", "int2", table -> key.apply(table).size())
                .notNull(
                        "partdefid",
                        "oid",
                        table -> scan.catalog().children(table.oid()).stream()
                                .filter(child -> child.hierarchy().bound() instanceof Hierarchy.DefaultBound)
                                .map(Relation::oid)
                                .findAny()
                                .orElse(0))
                .notNull("partattrs", "int2vector", table -> Lists.map(key.apply(table), CatalogNumbers::columnNumber))
                .notNull(
                        "partclass",
                        "oidvector",
                        table -> Lists.map(
                                key.apply(table), part -> IndexMethodTables.orderOf(scan.catalog(), part.type())))
                .notNull(
                        "partcollation",
                        "oidvector",
                        table -> Lists.map(
                                key.apply(table),
                                part -> part.type().isCollatable()
                                        ? Collations.of(part).oid()
                                        : 0))
                .nullable(
                        "partexprs",
                        "pg_node_tree",
                        table -> key.apply(table).stream().allMatch(Var.class::isInstance)
                                ? null
                                : StoredTree.text(StoredTree.Kind.PARTITION_KEY, table));
    }

    Listing<Statistics> statistics() {
        Function<Statistics, List<String>> kinds =
                each -> each.kinds().isEmpty() ? List.of("ndistinct", "dependencies", "mcv") : each.kinds();
        return new Listing<Statistics>(() -> scan.catalog().all(Statistics.class))
                .notNull("oid", "oid", Statistics::oid)
                .notNull("stxrelid", "oid", Statistics::table)
                .notNull("stxname", "name", Statistics::name)
                .notNull("stxnamespace", "oid", each -> each.header().parent())
                .notNull("stxowner", "oid", each -> each.header().owner())
                .notNull(
                        "stxkeys",
                        "int2vector",
                        each -> each.expressions().stream()
                                .map(CatalogNumbers::columnNumber)
                                .filter(number -> number > 0)
                                .sorted()
                                .toList())
                .absent("stxstattarget", "int2")
                .notNull("stxkind", "char[]", each -> Lists.map(kinds.apply(each), RelationTables::statisticsLetter))
                .absent("stxexprs", "pg_node_tree");
    }

    Listing<Sequence> sequences() {
        return new Listing<Sequence>(() -> scan.catalog().all(Sequence.class))
                .notNull("seqrelid", "oid", Sequence::oid)
                .notNull("seqtypid", "oid", each -> each.options().type().oid())
                .notNull("seqstart", "int8", each -> each.options().start())
                .notNull("seqincrement", "int8", each -> each.options().increment())
                .notNull("seqmax", "int8", each -> each.options().maximum())
                .notNull("seqmin", "int8", each -> each.options().minimum())
                .notNull("seqcache", "int8", each -> each.options().cache())
                .notNull("seqcycle", "bool", each -> each.options().cycle());
    }

    List<Column> columns(CatalogObject object) {
        if (!(object instanceof Index index)) {
            return scan.catalog().relation(object.oid()).columns();
        }
        Stream<Column> included = index.included().stream()
                .map(scan.catalog().relation(index.table())::column)
                .map(column -> Column.of(column.name(), column.type(), column.modifier(), column.collation()));
        return Stream.concat(
                        index.parts().stream()
                                .map(part -> Column.of(
                                        part.name(),
                                        part.expression().type(),
                                        part.expression().modifier(),
                                        part.collation())),
                        included)
                .toList();
    }

    char kind(CatalogObject object) {
        if (object instanceof Index index) {
            return scan.catalog().relation(index.table()).kind() == Relation.Kind.PARTITIONED_TABLE ? 'I' : 'i';
        }
        if (!(object instanceof Relation relation)) {
            return 'S';
        }
        return switch (relation.kind()) {
            case TABLE -> 'r';
            case SYSTEM -> relation.oid() < Schema.INFORMATION_SCHEMA ? 'r' : 'v';
            case PARTITIONED_TABLE -> 'p';
            case VIEW -> 'v';
            case FOREIGN_TABLE -> 'f';
            case MATERIALIZED_VIEW -> 'm';
            case COMPOSITE_TYPE -> 'c';
        };
    }

    private int pages(CatalogObject object, Remark.Topic topic) {
        String stated = scan.catalog().remarkText(object.oid(), Address.WHOLE, topic);
        return stated == null ? 0 : Integer.parseInt(stated);
    }

    private float rowCount(CatalogObject object) {
        String stated = scan.catalog().remarkText(object.oid(), Address.WHOLE, Remark.Topic.ROWS);
        if (stated != null) {
            return Float.parseFloat(stated);
        }
        return (float) scan.session().estimatedRows(object instanceof Index index ? index.table() : object.oid());
    }

    char letter(int relation, int column, Remark.Topic topic, char otherwise) {
        String text = scan.catalog().remarkText(relation, column, topic);
        return text == null ? otherwise : text.charAt(0);
    }

    private char persistence(CatalogObject object) {
        return Character.toLowerCase(scan.catalog()
                .relation(object instanceof Index index ? index.table() : object.oid())
                .persistence()
                .name()
                .charAt(0));
    }

    /** PostgreSQL carries out foreign keys with triggers, and psql only looks for keys on a table that has some. */
    private boolean hasTriggers(CatalogObject table) {
        return !scan.catalog().members(table.oid(), Trigger.class).isEmpty()
                || !scan.catalog()
                        .find(Key.of(Key.Space.REFERENCING, table.oid()))
                        .isEmpty()
                || scan.catalog().members(table.oid(), Constraint.class).stream()
                        .anyMatch(constraint -> constraint.rule() instanceof Constraint.ForeignKey);
    }

    private static boolean isPartition(CatalogObject object) {
        return object instanceof Relation relation && relation.hierarchy().bound() != null;
    }

    private static boolean has(CatalogObject object, Relation.Flag flag) {
        return object instanceof Relation relation && relation.flags().contains(flag);
    }

    private List<Descent> descents() {
        List<Descent> descents = new ArrayList<>();
        for (CatalogObject child : scan.catalog().all(CatalogObject.class)) {
            if (child instanceof Relation table) {
                List<Integer> parents = table.hierarchy().parents();
                parents.forEach(parent -> descents.add(new Descent(child.oid(), parent, parents.indexOf(parent) + 1)));
            } else if (child instanceof Index index && index.parent() != 0) {
                descents.add(new Descent(index.oid(), index.parent(), 1));
            }
        }
        return descents;
    }

    private int accessMethod(CatalogObject object) {
        if (object instanceof Index index) {
            return IndexMethod.of(index).oid();
        }
        return "rm".indexOf(kind(object)) >= 0 ? IndexMethodTables.HEAP : 0;
    }

    private static Map<String, String> options(CatalogObject object) {
        if (object instanceof Relation relation) {
            return relation.kind() == Relation.Kind.FOREIGN_TABLE ? Map.of() : relation.options();
        }
        return object instanceof Index index ? index.options() : Map.of();
    }

    private static char statisticsLetter(String kind) {
        return switch (kind) {
            case "ndistinct" -> 'd';
            case "mcv" -> 'm';
            default -> 'f';
        };
    }
}
