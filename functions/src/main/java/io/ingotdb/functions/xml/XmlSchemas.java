package io.ingotdb.functions.xml;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.xml.XmlNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The XML Schemas that describe what a mapping writes. */
record XmlSchemas(XmlMapping mapping) {
    private static final String DATE = "\\p{Nd}{4}-\\p{Nd}{2}-\\p{Nd}{2}";
    private static final String TIME = "\\p{Nd}{2}:\\p{Nd}{2}:\\p{Nd}{2}(.\\p{Nd}+)?";
    private static final String ZONE = "(\\+|-)\\p{Nd}{2}:\\p{Nd}{2}";
    private static final String UNBOUNDED = " minOccurs=\"0\" maxOccurs=\"unbounded\"";

    /** A type of the SQL standard: its name there, and what its values are restricted to. */
    private record Standard(String name, String restriction) {}

    private static final Map<SqlType, Standard> STANDARD = Map.ofEntries(
            Map.entry(Types.BPCHAR, new Standard("CHAR", restriction("string", ""))),
            Map.entry(Types.VARCHAR, new Standard("VARCHAR", restriction("string", ""))),
            Map.entry(Types.NUMERIC, new Standard("NUMERIC", "")),
            Map.entry(Types.INT2, new Standard("SMALLINT", integer("short", Short.MAX_VALUE))),
            Map.entry(Types.INT4, new Standard("INTEGER", integer("int", Integer.MAX_VALUE))),
            Map.entry(Types.INT8, new Standard("BIGINT", integer("long", Long.MAX_VALUE))),
            Map.entry(Types.FLOAT4, new Standard("REAL", plain("float"))),
            Map.entry(Types.FLOAT8, new Standard("DOUBLE", plain("double"))),
            Map.entry(Types.BOOL, new Standard("BOOLEAN", plain("boolean"))),
            Map.entry(Types.DATE, new Standard("DATE", pattern("date", DATE))),
            Map.entry(Types.TIME, new Standard("TIME", pattern("time", TIME))),
            Map.entry(Types.TIMETZ, new Standard("TIME_WTZ", pattern("time", TIME + ZONE))),
            Map.entry(Types.TIMESTAMP, new Standard("TIMESTAMP", pattern("dateTime", DATE + "T" + TIME))),
            Map.entry(Types.TIMESTAMPTZ, new Standard("TIMESTAMP_WTZ", pattern("dateTime", DATE + "T" + TIME + ZONE))),
            Map.entry(Types.XML, new Standard("XML", "")));

    String query(List<Field> fields) {
        return rows(fields, mapping.isForest() ? "row" : "table", "");
    }

    String table(Relation table) {
        return rows(live(table), table.name(), path(mapping.schemaOf(table).name(), table.name()));
    }

    private String rows(List<Field> fields, String name, String path) {
        String absence = mapping.showsNulls() ? " nillable=\"true\"" : " minOccurs=\"0\"";
        List<String> columns =
                Lists.map(fields, field -> element(field.name(), typeName(field.type())) + absence + "></xsd:element>");
        String row = complexType("RowType" + path, "sequence", columns);
        if (mapping.isForest()) {
            return document(fields, row, name, "RowType" + path);
        }
        return document(
                fields,
                row
                        + complexType(
                                "TableType" + path,
                                "sequence",
                                List.of(element("row", "RowType" + path) + UNBOUNDED + "/>")),
                name,
                "TableType" + path);
    }

    String schema(CatalogObject schema) {
        List<String> tables = Lists.map(mapping.tables(schema), table -> {
            String path = path(schema.name(), table.name());
            return mapping.isForest()
                    ? element(table.name(), "RowType" + path) + UNBOUNDED + "/>"
                    : element(table.name(), "TableType" + path) + "/>";
        });
        String type = "SchemaType" + path(schema.name());
        return document(
                fields(List.of(schema)),
                complexType(type, mapping.isForest() ? "sequence" : "all", tables),
                schema.name(),
                type);
    }

    String database() {
        List<CatalogObject> schemas = mapping.schemas();
        String type = "CatalogType" + path();
        return document(
                fields(schemas),
                complexType(
                        type,
                        "all",
                        Lists.map(
                                schemas, schema -> element(schema.name(), "SchemaType" + path(schema.name())) + "/>")),
                mapping.databaseName(),
                type);
    }

    private List<Field> fields(List<CatalogObject> schemas) {
        return schemas.stream()
                .flatMap(schema -> mapping.tables(schema).stream())
                .flatMap(table -> live(table).stream())
                .toList();
    }

    private static List<Field> live(Relation table) {
        return Lists.filter(table.fields(), field -> !field.dropped());
    }

    private String document(List<Field> fields, String complexTypes, String rootName, String rootType) {
        StringBuilder out = new StringBuilder("<xsd:schema\n    xmlns:xsd=\"http://www.w3.org/2001/XMLSchema\"");
        if (!mapping.namespace().isEmpty()) {
            out.append("\n    targetNamespace=\"" + mapping.namespace() + "\"\n    elementFormDefault=\"qualified\"");
        }
        out.append(">\n\n");
        Set<SqlType> types = new LinkedHashSet<>(Lists.map(fields, Field::type));
        types.addAll(Lists.map(fields, field -> field.type().base()));
        types.forEach(type -> out.append(definition(type)).append('\n'));
        return out + complexTypes + element(rootName, rootType) + "/>\n\n</xsd:schema>";
    }

    private String definition(SqlType type) {
        if (type.equals(Types.XML)) {
            return "<xsd:complexType mixed=\"true\">\n  <xsd:sequence>\n    <xsd:any name=\"element\"" + UNBOUNDED
                    + " processContents=\"skip\"/>\n  </xsd:sequence>\n</xsd:complexType>\n";
        }
        return "<xsd:simpleType name=\"" + typeName(type) + "\">\n" + restrictionOf(type) + "</xsd:simpleType>\n";
    }

    private String restrictionOf(SqlType type) {
        if (type instanceof DomainType) {
            return "  <xsd:restriction base=\"" + typeName(type.base()) + "\"/>\n";
        } else if (type.equals(Types.BYTEA)) {
            return restriction(mapping.session().setting("xmlbinary") + "Binary", "");
        }
        Standard standard = STANDARD.get(type.equals(Types.TEXT) ? Types.VARCHAR : type);
        return standard == null ? "" : standard.restriction();
    }

    private String typeName(SqlType type) {
        Standard standard = STANDARD.get(type);
        if (standard != null) {
            return standard.name();
        }
        TypeDefinition definition = mapping.session().catalog().definitionOf(type.oid());
        String path = definition == null
                ? path("pg_catalog", type.name())
                : path(mapping.schemaOf(definition).name(), definition.nameOf(type));
        return (type instanceof DomainType ? "Domain" : "UDT") + path;
    }

    /** The database's name and these, each after a period. */
    private String path(String... names) {
        return String.join(
                "",
                Lists.map(
                        Lists.concat(List.of(mapping.databaseName()), List.of(names)),
                        name -> "." + XmlNames.fullyEscaped(name).replace(".", "_x002E_")));
    }

    /** A start tag that is not yet closed. */
    private static String element(String name, String type) {
        return "<xsd:element name=\"" + XmlNames.fullyEscaped(name) + "\" type=\"" + type + "\"";
    }

    private static String complexType(String name, String group, List<String> elements) {
        return "<xsd:complexType name=\"" + name + "\">\n  <xsd:" + group + ">\n"
                + String.join("", Lists.map(elements, element -> "    " + element + "\n")) + "  </xsd:" + group
                + ">\n</xsd:complexType>\n\n";
    }

    private static String plain(String base) {
        return "  <xsd:restriction base=\"xsd:" + base + "\"></xsd:restriction>\n";
    }

    private static String restriction(String base, String facets) {
        return "  <xsd:restriction base=\"xsd:" + base + "\">\n" + facets + "  </xsd:restriction>\n";
    }

    private static String integer(String base, long greatest) {
        return restriction(base, facet("maxInclusive", greatest) + facet("minInclusive", -greatest - 1));
    }

    private static String pattern(String base, String pattern) {
        return restriction(base, facet("pattern", pattern));
    }

    private static String facet(String name, Object value) {
        return "    <xsd:" + name + " value=\"" + value + "\"/>\n";
    }
}
