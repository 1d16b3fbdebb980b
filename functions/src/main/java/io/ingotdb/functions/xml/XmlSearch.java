package io.ingotdb.functions.xml;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.number.FloatType;
import io.ingotdb.types.xml.XmlNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** {@code xpath}, XMLEXISTS and XMLTABLE. */
final class XmlSearch {
    private XmlSearch() {}

    @Builtin("xpath(text, xml, text[] = '{}') -> xml[]")
    static ArrayValue find(Call call, String path, String document, ArrayValue namespaces) {
        Object result = evaluate(call, path, document, namespaces);
        if (result instanceof List<?> nodes) {
            return ArrayValue.of(Lists.map(nodes, node -> XmlWriter.of((Node) node)));
        }
        return ArrayValue.of(
                result instanceof Double
                        ? Types.FLOAT8.format(result, call.session())
                        : XmlNames.content(result.toString()));
    }

    @Builtin("xpath_exists(text, xml, text[] = '{}') -> bool")
    static boolean exists(Call call, String path, String document, ArrayValue namespaces) {
        return !(evaluate(call, path, document, namespaces) instanceof List<?> nodes && nodes.isEmpty());
    }

    @Builtin("xmlexists(text, xml) -> bool")
    static boolean existsWithoutNamespaces(Call call, String path, String document) {
        return exists(call, path, document, ArrayValue.EMPTY);
    }

    private static Object evaluate(Call call, String path, String document, ArrayValue pairs) {
        if (!pairs.isEmpty() && (pairs.dimensions().length != 2 || pairs.dimensions()[1] != 2)) {
            throw new SqlException(SqlState.DATA_EXCEPTION, "invalid array for XML namespace mapping")
                    .detail("The array must be two-dimensional with length of the second axis equal to 2.");
        } else if (pairs.hasNulls()) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "neither namespace name nor URI may be null");
        }
        Map<String, String> namespaces = new HashMap<>();
        for (int i = 0; i < pairs.size(); i += 2) {
            namespaces.put(String.valueOf(pairs.get(i)), String.valueOf(pairs.get(i + 1)));
        }
        return call.memoized(List.of(path, namespaces), XmlPath.class, key -> new XmlPath(path, namespaces))
                .evaluate(XmlTree.parse(document, true, true));
    }

    /** The values are the namespaces' URIs, and then a path and a default for each column. */
    @Builtin("xmltable(text, xml, text[], text[], VARIADIC any) -> SETOF record")
    static Iterator<Object> table(
            Call call,
            @Nullable String rowPath,
            String document,
            ArrayValue prefixes,
            ArrayValue clauses,
            @Nullable Object[] values) {
        List<Field> fields = call.resultFields();
        if (fields == null || fields.size() != clauses.size() || values.length != prefixes.size() + 2 * fields.size()) {
            throw SqlException.unsupported("calling xmltable directly");
        }
        Map<String, String> namespaces = new HashMap<>();
        for (int i = 0; i < prefixes.size(); i++) {
            if ("".equals(prefixes.get(i))) {
                throw SqlException.unsupported("DEFAULT namespace");
            }
            namespaces.put(String.valueOf(prefixes.get(i)), required(values[i], "namespace URI"));
        }
        XmlPath rows = new XmlPath(required(rowPath, "row filter expression"), namespaces);
        List<Column> columns = new ArrayList<>();
        for (int i = 0, at = prefixes.size(); i < fields.size(); i++, at += 2) {
            XmlPath path = "FOR ORDINALITY".equals(clauses.get(i))
                    ? null
                    : new XmlPath(required(values[at], "column filter expression"), namespaces);
            columns.add(new Column(fields.get(i), path, values[at + 1], "NOT NULL".equals(clauses.get(i))));
        }
        List<?> nodes = rows.evaluate(XmlTree.parse(document, true, true)) instanceof List<?> found ? found : List.of();
        return IntStream.range(0, nodes.size())
                .<Object>mapToObj(i -> {
                    call.session().checkInterrupt();
                    return new RowValue(
                            Types.RECORD,
                            fields,
                            columns.stream()
                                    .map(column -> column.valueAt((Node) nodes.get(i), i + 1, call.session()))
                                    .toArray());
                })
                .iterator();
    }

    private static String required(@Nullable Object text, String what) {
        if (text == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "%s must not be null", what);
        }
        return text.toString();
    }

    /** One FOR ORDINALITY has no path. */
    private record Column(
            Field field, @Nullable XmlPath path, @Nullable Object fallback, boolean notNull) {
        @Nullable
        Object valueAt(Node row, int number, Environment environment) {
            if (path == null) {
                return number;
            }
            String text = text(path.evaluate(row));
            Object value =
                    text == null ? fallback : Rejection.orThrow(field.type().read(text, field.modifier(), environment));
            if (value == null && notNull) {
                throw new SqlException(
                        SqlState.NULL_VALUE_NOT_ALLOWED, "null is not allowed in column \"%s\"", field.name());
            }
            return value;
        }

        private @Nullable String text(Object result) {
            boolean isXml = field.type().equals(Types.XML);
            if (result instanceof Boolean truth && field.type().category() == TypeCategory.NUMERIC) {
                return truth ? "1" : "0";
            } else if (result instanceof Double number) {
                return FloatType.format(number + 0.0, false, 0);
            }
            if (!(result instanceof List<?> nodes)) {
                return isXml ? XmlNames.content(result.toString()) : result.toString();
            }
            if (nodes.isEmpty()) {
                return null;
            } else if (isXml) {
                return String.join("", Lists.map(nodes, node -> XmlWriter.of((Node) node)));
            } else if (nodes.size() > 1) {
                throw new SqlException(
                        SqlState.CARDINALITY_VIOLATION, "more than one value returned by column XPath expression");
            }
            Node node = (Node) nodes.get(0);
            return (node instanceof Document whole ? whole.getDocumentElement() : node).getTextContent();
        }
    }
}
