package io.ingotdb.functions.xml;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.QueryRows;
import io.ingotdb.types.name.Identifiers;

/** {@code table_to_xml} and its family. */
final class XmlExports {
    private XmlExports() {}

    @Builtin(value = "table_to_xml(tbl regclass, nulls bool, tableforest bool, targetns text) -> xml", stable = true)
    static String table(Call call, int table, boolean nulls, boolean forest, String namespace) {
        XmlMapping mapping = new XmlMapping(call.session(), nulls, forest, namespace);
        return mapping.table(mapping.relation(table), null, true);
    }

    @Builtin(
            value = "table_to_xmlschema(tbl regclass, nulls bool, tableforest bool, targetns text) -> xml",
            stable = true)
    static String tableSchema(Call call, int table, boolean nulls, boolean forest, String namespace) {
        XmlMapping mapping = new XmlMapping(call.session(), nulls, forest, namespace);
        return new XmlSchemas(mapping).table(mapping.relation(table));
    }

    @Builtin(
            value = "table_to_xml_and_xmlschema(tbl regclass, nulls bool, tableforest bool, targetns text) -> xml",
            stable = true)
    static String tableWithSchema(Call call, int table, boolean nulls, boolean forest, String namespace) {
        XmlMapping mapping = new XmlMapping(call.session(), nulls, forest, namespace);
        return mapping.table(mapping.relation(table), new XmlSchemas(mapping).table(mapping.relation(table)), true);
    }

    @Builtin(value = "schema_to_xml(schema name, nulls bool, tableforest bool, targetns text) -> xml", stable = true)
    static String schema(Call call, String name, boolean nulls, boolean forest, String namespace) {
        XmlMapping mapping = new XmlMapping(call.session(), nulls, forest, namespace);
        return mapping.schema(mapping.schemaNamed(name), null, true);
    }

    @Builtin(
            value = "schema_to_xmlschema(schema name, nulls bool, tableforest bool, targetns text) -> xml",
            stable = true)
    static String schemaSchema(Call call, String name, boolean nulls, boolean forest, String namespace) {
        XmlMapping mapping = new XmlMapping(call.session(), nulls, forest, namespace);
        return new XmlSchemas(mapping).schema(mapping.schemaNamed(name));
    }

    @Builtin(
            value = "schema_to_xml_and_xmlschema(schema name, nulls bool, tableforest bool, targetns text) -> xml",
            stable = true)
    static String schemaWithSchema(Call call, String name, boolean nulls, boolean forest, String namespace) {
        XmlMapping mapping = new XmlMapping(call.session(), nulls, forest, namespace);
        return mapping.schema(
                mapping.schemaNamed(name), new XmlSchemas(mapping).schema(mapping.schemaNamed(name)), true);
    }

    @Builtin(value = "database_to_xml(nulls bool, tableforest bool, targetns text) -> xml", stable = true)
    static String database(Call call, boolean nulls, boolean forest, String namespace) {
        XmlMapping mapping = new XmlMapping(call.session(), nulls, forest, namespace);
        return mapping.database(null);
    }

    @Builtin(value = "database_to_xmlschema(nulls bool, tableforest bool, targetns text) -> xml", stable = true)
    static String databaseSchema(Call call, boolean nulls, boolean forest, String namespace) {
        XmlMapping mapping = new XmlMapping(call.session(), nulls, forest, namespace);
        return new XmlSchemas(mapping).database();
    }

    @Builtin(value = "database_to_xml_and_xmlschema(nulls bool, tableforest bool, targetns text) -> xml", stable = true)
    static String databaseWithSchema(Call call, boolean nulls, boolean forest, String namespace) {
        XmlMapping mapping = new XmlMapping(call.session(), nulls, forest, namespace);
        return mapping.database(new XmlSchemas(mapping).database());
    }

    @Builtin(value = "query_to_xml(query text, nulls bool, tableforest bool, targetns text) -> xml", isVolatile = true)
    static String query(Call call, String sql, boolean nulls, boolean forest, String namespace) {
        return new XmlMapping(call.session(), nulls, forest, namespace)
                .rows(call.session().run(sql, true), null, null, true);
    }

    @Builtin(
            value = "query_to_xmlschema(query text, nulls bool, tableforest bool, targetns text) -> xml",
            isVolatile = true)
    static String querySchema(Call call, String sql, boolean nulls, boolean forest, String namespace) {
        return new XmlSchemas(new XmlMapping(call.session(), nulls, forest, namespace))
                .query(call.session().run(sql, true).fields());
    }

    @Builtin(
            value = "query_to_xml_and_xmlschema(query text, nulls bool, tableforest bool, targetns text) -> xml",
            isVolatile = true)
    static String queryWithSchema(Call call, String sql, boolean nulls, boolean forest, String namespace) {
        XmlMapping mapping = new XmlMapping(call.session(), nulls, forest, namespace);
        QueryRows result = call.session().run(sql, true);
        return mapping.rows(result, null, new XmlSchemas(mapping).query(result.fields()), true);
    }

    @Builtin(
            value = "cursor_to_xml(cursor refcursor, count int4, nulls bool, tableforest bool, targetns text) -> xml",
            isVolatile = true)
    static String cursor(Call call, String cursor, int count, boolean nulls, boolean forest, String namespace) {
        return new XmlMapping(call.session(), nulls, forest, namespace)
                .rows(fetch(call, cursor, count), null, null, true);
    }

    @Builtin(
            value = "cursor_to_xmlschema(cursor refcursor, nulls bool, tableforest bool, targetns text) -> xml",
            isVolatile = true)
    static String cursorSchema(Call call, String cursor, boolean nulls, boolean forest, String namespace) {
        return new XmlSchemas(new XmlMapping(call.session(), nulls, forest, namespace))
                .query(fetch(call, cursor, 0).fields());
    }

    private static QueryRows fetch(Call call, String cursor, int count) {
        return call.session().run("FETCH " + count + " FROM " + Identifiers.quote(cursor), false);
    }
}
