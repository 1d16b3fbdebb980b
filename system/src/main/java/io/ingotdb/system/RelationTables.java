package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.table.Statistics;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The system tables that describe relations and their columns. */
final class RelationTables {
    /** A column at its number. Those of an index are made up from its parts. */
    private record Attribute(int relation, int number, Column column) {
        boolean hasDefault() {
            return column.expression() != null && !column.isIdentity() && !column.dropped();
        }
    }

    /** One parent of a table or of an index. */
    private record Descent(int child, int parent, int place) {}

    /** Keeps the oids that are made up for defaults and view rules apart from all real ones. */
    private static final int DERIVED_OIDS = 1 << 30;

    private static final int FIRST_FROZEN_ID = 2;

    private final Catalog catalog;

    RelationTables(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The oid of a view's row in {@code pg_rewrite}. */
    static int ruleOid(int view) {
        return DERIVED_OIDS + view;
    }

    /** The oid of a default's row in {@code pg_attrdef}. */
    static int defaultOid(int table, int position) {
        return Integer.MIN_VALUE | (table * 1601 + position);
    }

    private List<CatalogObject> all() {
        return Lists.concat(
                catalog.builtins().allRelations(),
                catalog.all(
                        CatalogObject.class,
                        object -> object instanceof Relation || object instanceof Index || object instanceof Sequence));
    }

    Listing<CatalogObject> classes(AccessLists lists) {
        return new Listing<>(all())
                .identity("rel", CatalogObject::header)
                .column(
                        "reltype",
                        object -> object instanceof Relation relation
                                ? relation.rowType().oid()
                                : 0)
                .column(
                        "relam",
                        object -> object instanceof Index index
                                ? AccessMethods.oid(index.method())
                                : "rm".indexOf(kind(object)) >= 0 ? AccessMethods.HEAP : 0)
                .column("relfilenode", object -> "rmiS".indexOf(kind(object)) >= 0 ? object.oid() : 0)
                .column(
                        "reloftype",
                        object -> object instanceof Relation table
                                        && table.hierarchy().ofType() != 0
                                ? catalog.relation(table.hierarchy().ofType())
                                        .rowType()
                                        .oid()
                                : 0)
                .column("relacl", object -> kind(object) == 'c' ? null : lists.of(catalog, object.oid(), Address.WHOLE))
                .constant(
                        0, "reltablespace", "relpages", "relallvisible", "relallfrozen", "reltoastrelid", "relrewrite")
                .constant(FIRST_FROZEN_ID, "relfrozenxid", "relminmxid")
                .constant(false, "relisshared")
                .column(
                        "relhasindex",
                        object -> !catalog.members(object.oid(), Index.class).isEmpty())
                .column("relpersistence", this::persistence)
                .column("relkind", this::kind)
                .column("relnatts", object -> columns(object).size())
                .column("relchecks", object -> (int) catalog.members(object.oid(), Constraint.class).stream()
                        .filter(constraint -> constraint.rule() instanceof Constraint.Check)
                        .count())
                .column("relhasrules", object -> object instanceof Relation relation && relation.query() != null)
                .column("relhastriggers", this::hasTriggers)
                .column(
                        "relhassubclass",
                        object -> !catalog.children(object.oid()).isEmpty()
                                || (object instanceof Index
                                        && !catalog.find(Key.of(Key.Space.DEPENDENCY, object.oid()), Index.class)
                                                .isEmpty()))
                .column("relrowsecurity", object -> has(object, Relation.Flag.ROW_SECURITY))
                .column("relforcerowsecurity", object -> has(object, Relation.Flag.FORCE_ROW_SECURITY))
                .column("relispopulated", object -> !has(object, Relation.Flag.UNPOPULATED))
                .column(
                        "relreplident",
                        object -> "rpm".indexOf(kind(object)) >= 0
                                ? letter(object.oid(), Address.WHOLE, Remark.Topic.REPLICA_IDENTITY, 'd')
                                : 'n')
                .column(
                        "relispartition",
                        object -> object instanceof Index index ? index.parent() != 0 : isPartition(object))
                .column(
                        "reloptions",
                        object -> Listing.options(
                                object instanceof Relation relation
                                        ? relation.options()
                                        : object instanceof Index index ? index.options() : Map.of()))
                .column(
                        "relpartbound",
                        object ->
                                isPartition(object) ? StoredTree.text(StoredTree.Kind.PARTITION_BOUND, object) : null);
    }

    Listing<Attribute> attributes(AccessLists lists) {
        return new Listing<>(attributesOf(all()))
                .column("attrelid", Attribute::relation)
                .column("attnum", Attribute::number)
                .column(
                        "attname",
                        each -> each.column.dropped()
                                ? "........pg.dropped." + each.number + "........"
                                : each.column.name())
                .column(
                        "atttypid",
                        each -> each.column.dropped() ? 0 : each.column.type().oid())
                .column("attlen", each -> each.column.type().length())
                .column("atttypmod", each -> each.column.modifier())
                .column("attndims", each -> each.column.type() instanceof ArrayType ? 1 : 0)
                .column("attbyval", each -> TypeTables.isByValue(each.column.type()))
                .column("attalign", each -> TypeTables.alignment(each.column.type()))
                .column(
                        "attstorage",
                        each -> letter(
                                each.relation,
                                each.number - 1,
                                Remark.Topic.STORAGE,
                                TypeTables.storage(each.column.type())))
                .column(
                        "attcompression",
                        each -> letter(each.relation, each.number - 1, Remark.Topic.COMPRESSION, '\0'))
                .column(
                        "attstattarget",
                        each -> Optional.ofNullable(catalog.remarkText(
                                        each.relation, each.number - 1, Remark.Topic.STATISTICS_TARGET))
                                .map(Integer::valueOf)
                                .orElse(null))
                .column("attacl", each -> lists.of(catalog, each.relation, each.number - 1))
                .column("attnotnull", each -> each.column.notNull() && !each.column.dropped())
                .column("atthasdef", Attribute::hasDefault)
                .constant(false, "atthasmissing")
                .column(
                        "attidentity",
                        each -> !each.column.isIdentity()
                                ? '\0'
                                : each.column.generation() == Column.Generation.IDENTITY_ALWAYS ? 'a' : 'd')
                .column(
                        "attgenerated",
                        each -> !each.column.isGenerated()
                                ? '\0'
                                : each.column.generation() == Column.Generation.STORED ? 's' : 'v')
                .column("attisdropped", each -> each.column.dropped())
                .column("attislocal", each -> each.column.local())
                .column("attinhcount", each -> each.column.inherited())
                .column(
                        "attcollation",
                        each -> each.column.type().isCollatable()
                                ? each.column.collation().oid()
                                : 0);
    }

    Listing<Attribute> defaults() {
        return new Listing<>(attributesOf(catalog.all(Relation.class)).stream()
                        .filter(Attribute::hasDefault)
                        .toList())
                .column("oid", each -> defaultOid(each.relation, each.number - 1))
                .column("adrelid", Attribute::relation)
                .column("adnum", Attribute::number)
                .column(
                        "adbin",
                        each -> new StoredTree(StoredTree.Kind.DEFAULT, each.relation, each.number - 1).toString());
    }

    Listing<Descent> inheritance() {
        List<Descent> descents = new ArrayList<>();
        for (CatalogObject child : catalog.all(CatalogObject.class)) {
            List<Integer> parents = child instanceof Relation table
                    ? table.hierarchy().parents()
                    : child instanceof Index index && index.parent() != 0 ? List.of(index.parent()) : List.of();
            parents.forEach(parent -> descents.add(new Descent(child.oid(), parent, parents.indexOf(parent) + 1)));
        }
        return new Listing<>(descents)
                .column("inhrelid", Descent::child)
                .column("inhparent", Descent::parent)
                .column("inhseqno", Descent::place)
                .constant(false, "inhdetachpending");
    }

    Listing<Relation> partitionKeys() {
        OperatorClassTable classes = new OperatorClassTable(catalog);
        Function<Relation, List<Expr>> key =
                table -> requireNonNull(table.hierarchy().key()).expressions();
        return new Listing<>(catalog.all(Relation.class).stream()
                        .filter(table -> table.hierarchy().key() != null)
                        .toList())
                .column("partrelid", Relation::oid)
                .column(
                        "partstrat",
                        table -> Character.toLowerCase(
                                requireNonNull(table.hierarchy().key())
                                        .strategy()
                                        .name()
                                        .charAt(0)))
                .column("partnatts", table -> key.apply(table).size())
                .column(
                        "partdefid",
                        table -> catalog.children(table.oid()).stream()
                                .filter(child -> child.hierarchy().bound() instanceof Hierarchy.DefaultBound)
                                .map(Relation::oid)
                                .findAny()
                                .orElse(0))
                .column("partattrs", table -> Lists.map(key.apply(table), RelationTables::columnNumber))
                .column("partclass", table -> Lists.map(key.apply(table), part -> classes.oidOf(part.type())))
                .column(
                        "partcollation",
                        table -> Lists.map(
                                key.apply(table),
                                part -> part.type().isCollatable()
                                        ? Collations.of(part).oid()
                                        : 0))
                .column(
                        "partexprs",
                        table -> key.apply(table).stream().allMatch(Var.class::isInstance)
                                ? null
                                : StoredTree.text(StoredTree.Kind.PARTITION_KEY, table));
    }

    Listing<Statistics> statistics() {
        Function<Statistics, List<String>> kinds =
                each -> each.kinds().isEmpty() ? List.of("ndistinct", "dependencies", "mcv") : each.kinds();
        return new Listing<>(catalog.all(Statistics.class))
                .identity("stx", Statistics::header)
                .column("stxrelid", Statistics::table)
                .column(
                        "stxkeys",
                        each -> each.expressions().stream()
                                .map(RelationTables::columnNumber)
                                .filter(number -> number > 0)
                                .sorted()
                                .toList())
                .column(
                        "stxkind",
                        each -> Lists.map(
                                kinds.apply(each),
                                kind -> kind.equals("ndistinct") ? 'd' : kind.equals("mcv") ? 'm' : 'f'));
    }

    Listing<Sequence> sequences() {
        return new Listing<>(catalog.all(Sequence.class))
                .column("seqrelid", Sequence::oid)
                .column("seqtypid", each -> each.options().type().oid())
                .column("seqstart", each -> each.options().start())
                .column("seqincrement", each -> each.options().increment())
                .column("seqmax", each -> each.options().maximum())
                .column("seqmin", each -> each.options().minimum())
                .column("seqcache", each -> each.options().cache())
                .column("seqcycle", each -> each.options().cycle());
    }

    /** PostgreSQL keeps a view's query as a rule, and tools find what a view depends on through it. */
    Listing<Relation> rules() {
        return new Listing<>(catalog.all(Relation.class).stream()
                        .filter(view -> view.query() != null)
                        .toList())
                .column("oid", view -> ruleOid(view.oid()))
                .constant("_RETURN", "rulename")
                .column("ev_class", Relation::oid)
                .constant('1', "ev_type")
                .constant('O', "ev_enabled")
                .constant(true, "is_instead")
                .column("ev_action", view -> StoredTree.text(StoredTree.Kind.BODY, view));
    }

    /** The number of the column that a key is, or 0 for an expression. */
    static int columnNumber(Expr key) {
        return key instanceof Var column && column.id() < Var.STORED_TABLE_OID ? column.id() + 1 : 0;
    }

    private List<Attribute> attributesOf(List<? extends CatalogObject> relations) {
        List<Attribute> attributes = new ArrayList<>();
        for (CatalogObject relation : relations) {
            List<Column> columns = columns(relation);
            for (int i = 0; i < columns.size(); i++) {
                attributes.add(new Attribute(relation.oid(), i + 1, columns.get(i)));
            }
            if ("rpmS".indexOf(kind(relation)) >= 0) {
                attributes.add(new Attribute(
                        relation.oid(),
                        -1,
                        Column.of("ctid", Types.TID, SqlType.NO_MODIFIER, Collation.DEFAULT)
                                .withNotNull(true)));
                attributes.add(new Attribute(
                        relation.oid(),
                        -6,
                        Column.of("tableoid", Types.OID, SqlType.NO_MODIFIER, Collation.DEFAULT)
                                .withNotNull(true)));
            }
        }
        return attributes;
    }

    private List<Column> columns(CatalogObject object) {
        if (!(object instanceof Index index)) {
            return catalog.relation(object.oid()).columns();
        }
        Stream<Column> included = index.included().stream()
                .map(catalog.relation(index.table())::column)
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

    private char kind(CatalogObject object) {
        if (object instanceof Index index) {
            return catalog.relation(index.table()).kind() == Relation.Kind.PARTITIONED_TABLE ? 'I' : 'i';
        }
        return !(object instanceof Relation relation)
                ? 'S'
                : switch (relation.kind()) {
                    case TABLE -> 'r';
                    case SYSTEM -> relation.oid() < Schema.INFORMATION_SCHEMA ? 'r' : 'v';
                    case PARTITIONED_TABLE -> 'p';
                    case VIEW -> 'v';
                    case MATERIALIZED_VIEW -> 'm';
                    case COMPOSITE_TYPE -> 'c';
                };
    }

    private char letter(int relation, int column, Remark.Topic topic, char otherwise) {
        String text = catalog.remarkText(relation, column, topic);
        return text == null ? otherwise : text.charAt(0);
    }

    private char persistence(CatalogObject object) {
        return Character.toLowerCase(catalog.relation(object instanceof Index index ? index.table() : object.oid())
                .persistence()
                .name()
                .charAt(0));
    }

    /** PostgreSQL carries out foreign keys with triggers, and psql only looks for keys on a table that has some. */
    private boolean hasTriggers(CatalogObject table) {
        return !catalog.members(table.oid(), Trigger.class).isEmpty()
                || !catalog.find(Key.of(Key.Space.REFERENCING, table.oid())).isEmpty()
                || catalog.members(table.oid(), Constraint.class).stream()
                        .anyMatch(constraint -> constraint.rule() instanceof Constraint.ForeignKey);
    }

    private static boolean isPartition(CatalogObject object) {
        return object instanceof Relation relation && relation.hierarchy().bound() != null;
    }

    private static boolean has(CatalogObject object, Relation.Flag flag) {
        return object instanceof Relation relation && relation.flags().contains(flag);
    }
}
