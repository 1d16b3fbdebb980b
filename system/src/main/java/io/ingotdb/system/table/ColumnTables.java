package io.ingotdb.system.table;

import io.ingotdb.catalog.ColumnOptions;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.type.BuiltinCollations;
import io.ingotdb.system.CatalogNumbers;
import io.ingotdb.system.StoredTree;
import io.ingotdb.system.StructuralTypes;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code pg_attribute} and {@code pg_attrdef}. */
record ColumnTables(Scan scan) {
    /** Numbered from -1 downwards. */
    private static final List<Column> SYSTEM_COLUMNS = List.of(
            systemColumn("ctid", Types.TID),
            systemColumn("xmin", Types.XID),
            systemColumn("cmin", Types.CID),
            systemColumn("xmax", Types.XID),
            systemColumn("cmax", Types.CID),
            systemColumn("tableoid", Types.OID));

    /** A column at its number. Those of an index are made up from its parts. */
    private record Attribute(int relation, int number, Column column) {
        char identityLetter() {
            return switch (column.generation()) {
                case IDENTITY_ALWAYS -> 'a';
                case IDENTITY_BY_DEFAULT -> 'd';
                case NONE, STORED, VIRTUAL -> '\0';
            };
        }

        char generatedLetter() {
            return switch (column.generation()) {
                case STORED -> 's';
                case VIRTUAL -> 'v';
                case NONE, IDENTITY_ALWAYS, IDENTITY_BY_DEFAULT -> '\0';
            };
        }

        /** Where grants on it are kept. */
        int position() {
            return switch (number) {
                case -1 -> Var.STORED_ROW_ID;
                case -6 -> Var.STORED_TABLE_OID;
                default -> number - 1;
            };
        }

        boolean hasDefault() {
            return column.expression() != null && !column.isIdentity() && !column.dropped();
        }
    }

    Listing<Attribute> attributes() {
        StructuralTypes structural = new StructuralTypes(scan::catalog);
        return new Listing<Attribute>(() -> attributesOf(relations().all()))
                .notNull("attrelid", "oid", Attribute::relation)
                .notNull(
                        "attname",
                        "name",
                        each -> each.column.dropped()
                                ? "........pg.dropped." + each.number + "........"
                                : each.column.name())
                .keyedByFirst(2)
                .notNull(
                        "atttypid",
                        "oid",
                        each -> each.column.dropped() ? 0 : each.column.type().oid())
                .notNull("attlen", "int2", each -> each.column.type().length())
                .notNull("attnum", "int2", Attribute::number)
                .notNull(
                        "atttypmod",
                        "int4",
                        each -> structural.shownModifier(each.column.type(), each.column.modifier()))
                .setter((changes, each, value) -> changes.setModifier(each.relation, each.number - 1, (Integer) value))
                .notNull("attndims", "int2", each -> each.column.type() instanceof ArrayType ? 1 : 0)
                .notNull("attbyval", "bool", each -> TypeTables.isByValue(each.column.type()))
                .notNull("attalign", "char", each -> TypeTables.alignment(each.column.type()))
                .notNull(
                        "attstorage",
                        "char",
                        each -> relations()
                                .letter(
                                        each.relation,
                                        each.number - 1,
                                        Remark.Topic.STORAGE,
                                        TypeTables.storage(each.column.type())))
                .notNull(
                        "attcompression",
                        "char",
                        each -> relations().letter(each.relation, each.number - 1, Remark.Topic.COMPRESSION, '\0'))
                .notNull("attnotnull", "bool", each -> each.column.notNull() && !each.column.dropped())
                .notNull("atthasdef", "bool", Attribute::hasDefault)
                .constant("atthasmissing", "bool", false)
                .notNull("attidentity", "char", Attribute::identityLetter)
                .notNull("attgenerated", "char", Attribute::generatedLetter)
                .notNull("attisdropped", "bool", each -> each.column.dropped())
                .notNull("attislocal", "bool", each -> each.column.local())
                .notNull("attinhcount", "int2", each -> each.column.inherited())
                .notNull(
                        "attcollation",
                        "oid",
                        each -> each.column.type().isCollatable()
                                ? BuiltinCollations.shownOid(each.column.collation())
                                : 0)
                .nullable(
                        "attstattarget",
                        "int2",
                        each -> Optional.ofNullable(scan.catalog()
                                        .remarkText(each.relation, each.number - 1, Remark.Topic.STATISTICS_TARGET))
                                .map(Integer::valueOf)
                                .orElse(null))
                .nullable(
                        "attacl",
                        "aclitem[]",
                        each -> scan.accessLists().of(scan.catalog(), each.relation, each.position()))
                .absent("attoptions", "text[]")
                .nullable("attfdwoptions", "text[]", this::foreignOptions)
                .absent("attmissingval", "anyarray");
    }

    Listing<Attribute> defaults() {
        return new Listing<Attribute>(() -> attributesOf(scan.catalog().all(Relation.class)).stream()
                        .filter(Attribute::hasDefault)
                        .toList())
                .notNull("oid", "oid", each -> CatalogNumbers.defaultOid(each.relation, each.number - 1))
                .notNull("adrelid", "oid", Attribute::relation)
                .notNull("adnum", "int2", Attribute::number)
                .notNull(
                        "adbin",
                        "pg_node_tree",
                        each -> new StoredTree(StoredTree.Kind.DEFAULT, each.relation, each.number - 1).toString());
    }

    private List<Attribute> attributesOf(List<? extends CatalogObject> relations) {
        List<Attribute> attributes = new ArrayList<>();
        for (CatalogObject relation : relations) {
            List<Column> columns = relations().columns(relation);
            for (int i = 0; i < columns.size(); i++) {
                attributes.add(new Attribute(relation.oid(), i + 1, columns.get(i)));
            }
            if ("rpmSf".indexOf(relations().kind(relation)) >= 0) {
                for (int i = 0; i < SYSTEM_COLUMNS.size(); i++) {
                    attributes.add(new Attribute(relation.oid(), -1 - i, SYSTEM_COLUMNS.get(i)));
                }
            }
        }
        return attributes;
    }

    private @Nullable List<String> foreignOptions(Attribute attribute) {
        ColumnOptions found = ColumnOptions.find(scan.catalog(), attribute.relation, attribute.position());
        return found == null ? null : Listing.options(found.options());
    }

    private static Column systemColumn(String name, SqlType type) {
        return Column.of(name, type, SqlType.NO_MODIFIER, Collation.DEFAULT).withNotNull(true);
    }

    private RelationTables relations() {
        return new RelationTables(scan);
    }
}
