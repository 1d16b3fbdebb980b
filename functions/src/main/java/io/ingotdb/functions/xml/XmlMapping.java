package io.ingotdb.functions.xml;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.functions.call.QueryRows;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import io.ingotdb.types.xml.XmlNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maps rows to XML as the SQL standard says. An XML Schema that is given goes inside the outermost element.
 *
 * @param showsNulls whether a NULL is an element marked as nil, and not left out
 * @param isForest whether each row is an element named after its table, with nothing around them all
 */
record XmlMapping(FunctionContext session, boolean showsNulls, boolean isForest, String namespace) {
    Relation relation(int oid) {
        if (session.catalog().find(oid) instanceof Relation relation) {
            return relation;
        }
        throw new SqlException(SqlState.UNDEFINED_TABLE, "there is no table or view with OID %s", oid);
    }

    CatalogObject schemaOf(CatalogObject object) {
        return session.catalog().get(object.header().parent(), Schema.class);
    }

    CatalogObject schemaNamed(String name) {
        return objects("SELECT " + QueryRows.literal(Identifiers.quote(name)) + "::pg_catalog.regnamespace")
                .get(0);
    }

    String databaseName() {
        return (String)
                session.run("SELECT pg_catalog.current_database()", true).only();
    }

    /** Those that the role may use, but for the system's. */
    List<CatalogObject> schemas() {
        return objects("""
     SELECT oid FROM pg_catalog.pg_namespace
     WHERE nspname !~ '^pg_' AND nspname <> 'information_schema' AND pg_catalog.has_schema_privilege(oid, 'USAGE')
     ORDER BY nspname""");
    }

    /** The tables and views that the role may read. */
    List<Relation> tables(CatalogObject schema) {
        return Lists.map(objects("""
     SELECT oid FROM pg_catalog.pg_class
     WHERE relnamespace = %s AND relkind IN ('r', 'm', 'v') AND pg_catalog.has_table_privilege(oid, 'SELECT')
     ORDER BY relname""".formatted(schema.oid())), Relation.class::cast);
    }

    private List<CatalogObject> objects(String query) {
        return Lists.map(
                session.run(query, true).rows(),
                row -> session.catalog().get((Integer) requireNonNull(row[0]), CatalogObject.class));
    }

    String database(@Nullable String xsd) {
        return enclosed(databaseName(), xsd, true, Lists.map(schemas(), schema -> schema(schema, null, false) + "\n"));
    }

    String schema(CatalogObject schema, @Nullable String xsd, boolean outermost) {
        return enclosed(
                schema.name(), xsd, outermost, Lists.map(tables(schema), table -> table(table, null, false) + "\n"));
    }

    String table(Relation table, @Nullable String xsd, boolean outermost) {
        return rows(
                session.run(
                        "SELECT * FROM " + Identifiers.quote(schemaOf(table).name()) + "."
                                + Identifiers.quote(table.name()),
                        true),
                table.name(),
                xsd,
                outermost);
    }

    String rows(QueryRows result, @Nullable String table, @Nullable String xsd, boolean outermost) {
        String rowName = isForest && table != null ? table : "row";
        List<String> names = Lists.map(result.fields(), field -> XmlNames.fullyEscaped(field.name()));
        List<String> rows = Lists.map(
                result.rows(),
                row -> start(rowName, false, isForest && outermost) + columns(result.fields(), names, row)
                        + end(rowName) + "\n");
        if (isForest) {
            return inline(xsd) + String.join("", rows);
        }
        return enclosed(table == null ? "table" : table, xsd, outermost, rows);
    }

    private String columns(List<Field> fields, List<String> names, @Nullable Object[] row) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < fields.size(); i++) {
            Object value = row[i];
            if (value != null) {
                out.append("  <" + names.get(i) + ">"
                        + XmlBuilding.content(session, fields.get(i).type(), value) + "</" + names.get(i) + ">\n");
            } else if (showsNulls) {
                out.append("  <" + names.get(i) + " xsi:nil=\"true\"/>\n");
            }
        }
        return out.toString();
    }

    private String enclosed(String name, @Nullable String xsd, boolean outermost, List<String> parts) {
        return start(name, xsd != null, outermost) + "\n" + inline(xsd) + String.join("", parts) + end(name);
    }

    private static String inline(@Nullable String xsd) {
        return xsd == null ? "" : xsd + "\n\n";
    }

    private String start(String name, boolean hasSchema, boolean outermost) {
        StringBuilder out = new StringBuilder("<").append(XmlNames.fullyEscaped(name));
        if (outermost) {
            out.append(" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"")
                    .append(namespace.isEmpty() ? "" : " xmlns=\"" + namespace + "\"");
        }
        if (hasSchema) {
            out.append(
                    namespace.isEmpty()
                            ? " xsi:noNamespaceSchemaLocation=\"#\""
                            : " xsi:schemaLocation=\"" + namespace + " #\"");
        }
        return out.append(">\n").toString();
    }

    private static String end(String name) {
        return "</" + XmlNames.fullyEscaped(name) + ">\n";
    }
}
