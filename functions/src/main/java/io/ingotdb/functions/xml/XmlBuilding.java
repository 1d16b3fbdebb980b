package io.ingotdb.functions.xml;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.functions.json.JsonEncoder;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.xml.XmlNames;
import io.ingotdb.types.xml.XmlReading;
import io.ingotdb.types.xml.XmlText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The SQL/XML constructors and predicates. The functions that only their syntax calls take its names and clauses first. */
final class XmlBuilding {
    private XmlBuilding() {}

    /** A value as the text of an attribute, which is yet to be escaped. */
    private static String plain(FunctionContext session, SqlType declared, Object value) {
        SqlType type = declared.base();
        if (type instanceof ArrayType array) {
            return Arrays.stream(((ArrayValue) value).elements())
                    .filter(Objects::nonNull)
                    .map(element -> "<element>" + content(session, array.element(), element) + "</element>")
                    .collect(Collectors.joining());
        } else if (value instanceof Boolean) {
            return value.toString();
        } else if (value instanceof byte[] bytes) {
            return binary(session, bytes);
        } else if (!type.equals(Types.DATE) && !type.equals(Types.TIMESTAMP) && !type.equals(Types.TIMESTAMPTZ)) {
            return type.format(value, session);
        }
        String text = JsonEncoder.isoText(type, value, session.timeZone());
        if (text.endsWith("infinity")) {
            String kind = type.equals(Types.DATE) ? "date" : "timestamp";
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "%s out of range", kind)
                    .detail("XML does not support infinite %s values.", kind);
        }
        return text;
    }

    private static String binary(FunctionContext session, byte[] bytes) {
        return session.setting("xmlbinary").equals("hex")
                ? HexFormat.of().withUpperCase().formatHex(bytes)
                : Base64.getMimeEncoder(72, new byte[] {'\r', '\n'}).encodeToString(bytes);
    }

    /** A value as the content of an element. */
    static String content(FunctionContext session, SqlType type, Object value) {
        String text = plain(session, type, value);
        return type.base().equals(Types.XML) || type.base() instanceof ArrayType || value instanceof byte[]
                ? text
                : XmlNames.content(text);
    }

    @Builtin(value = "xmlelement(text) -> xml", stable = true)
    static String emptyElement(String name) {
        return "<" + name + "/>";
    }

    @Builtin(value = "xmlelement(text, text[], VARIADIC any) -> xml", stable = true)
    static String element(Call call, String name, ArrayValue attributes, @Nullable Object[] values) {
        StringBuilder start = new StringBuilder(name);
        List<String> content = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            SqlType type = call.argumentType(i + 2);
            if (value != null && i < attributes.size()) {
                start.append(XmlNames.attribute(String.valueOf(attributes.get(i)), plain(call.session(), type, value)));
            } else if (value != null) {
                content.add(content(call.session(), type, value));
            }
        }
        return content.isEmpty()
                ? emptyElement(start.toString())
                : "<" + start + ">" + String.join("", content) + "</" + name + ">";
    }

    @Builtin(value = "xmlforest(text[], VARIADIC any) -> xml", stable = true)
    static @Nullable String forest(Call call, ArrayValue names, @Nullable Object[] values) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < Math.min(names.size(), values.length); i++) {
            Object value = values[i];
            if (value != null) {
                out.append("<" + names.get(i) + ">" + content(call.session(), call.argumentType(i + 1), value) + "</"
                        + names.get(i) + ">");
            }
        }
        return out.isEmpty() ? null : out.toString();
    }

    @Builtin("xmlconcat(VARIADIC any) -> xml")
    static @Nullable String concatenate(@Nullable Object[] values) {
        Concatenation all = new Concatenation();
        for (Object value : values) {
            all.add(new Object[] {value});
        }
        return all.result(values);
    }

    @Builtin("xmlconcat2(xml, xml) -> xml")
    static @Nullable String concatenatePair(@Nullable String left, @Nullable String right) {
        return left == null || right == null ? Objects.toString(left, right) : concatenate(new Object[] {left, right});
    }

    @Builtin("xmlagg(xml) -> xml")
    static Accumulator aggregate(Call call) {
        return new Concatenation();
    }

    /** The result's declaration says only what those of all the parts say. */
    private static final class Concatenation implements Accumulator {
        private final StringBuilder body = new StringBuilder();
        private @Nullable XmlText declared;

        @Override
        public void add(@Nullable Object[] arguments) {
            if (arguments[0] instanceof String value) {
                XmlText part = XmlText.of(value);
                XmlText before = declared == null ? part : declared;
                Boolean standalone = before.standalone() == null || part.standalone() == null
                        ? null
                        : (Boolean) (before.standalone() && part.standalone());
                declared = new XmlText(
                        Objects.equals(before.version(), part.version()) ? part.version() : null, standalone, "");
                body.append(part.body());
            }
        }

        @Override
        public @Nullable String result(@Nullable Object[] directArguments) {
            return declared == null ? null : declared.toString() + body;
        }
    }

    @Builtin("xmlcomment(text) -> xml")
    static String comment(String text) {
        if (text.contains("--") || text.endsWith("-")) {
            throw new SqlException(SqlState.INVALID_XML_COMMENT, "invalid XML comment");
        }
        return "<!--" + text + "-->";
    }

    @Builtin("xmltext(text) -> xml")
    static String textNode(String text) {
        return XmlNames.serialized(text, true);
    }

    @Builtin("xmlpi(text) -> xml")
    static String bareInstruction(String target) {
        return opening(target) + "?>";
    }

    @Builtin("xmlpi(text, text) -> xml")
    static @Nullable String instruction(String target, @Nullable String content) {
        String opening = opening(target);
        if (content == null) {
            return null;
        } else if (content.contains("?>")) {
            throw new SqlException(SqlState.INVALID_XML_PROCESSING_INSTRUCTION, "invalid XML processing instruction")
                    .detail("XML processing instruction cannot contain \"?>\".");
        }
        return opening + " " + content.replaceFirst("^ +", "") + "?>";
    }

    private static String opening(String target) {
        if (target.equalsIgnoreCase("xml")) {
            throw new SqlException(SqlState.INVALID_XML_PROCESSING_INSTRUCTION, "invalid XML processing instruction")
                    .detail("XML processing instruction target name cannot be \"%s\".", target);
        }
        return "<?" + target;
    }

    @Builtin("xmlroot(xml, text, text) -> xml")
    static String root(String value, @Nullable String version, String clause) {
        XmlText text = XmlText.of(value);
        Boolean standalone = switch (clause) {
            case "YES" -> Boolean.TRUE;
            case "NO" -> Boolean.FALSE;
            case "NO VALUE" -> null;
            default -> text.standalone();
        };
        return new XmlText(version, standalone, text.body()).toString();
    }

    @Builtin("xmlparse(bool, text, bool) -> xml")
    static String parse(boolean asDocument, String text, boolean preservesWhitespace) {
        XmlReading.check(text, asDocument);
        return text;
    }

    @Builtin(value = "xml(text) -> xml", stable = true)
    static Object ofText(Call call, String text) {
        return Types.XML.parse(text, call.session());
    }

    @Builtin("text(xml) -> text")
    static String toText(String value) {
        return value;
    }

    /** The type and modifier are those of the cast around the call, and are here to be printed. */
    @Builtin("xmlserialize(bool, xml, bool, regtype, int4) -> text")
    static String serialize(boolean asDocument, String value, boolean indents, int type, int modifier) {
        if (asDocument && !isDocument(value)) {
            throw new SqlException(SqlState.NOT_AN_XML_DOCUMENT, "not an XML document");
        }
        return indents ? XmlWriter.indented(value, asDocument) : value;
    }

    @Builtin("xml_is_document(xml) -> bool")
    @Builtin("xml_is_well_formed_document(text) -> bool")
    static boolean isDocument(String text) {
        return XmlReading.isWellFormed(text, true);
    }

    @Builtin("xml_is_well_formed_content(text) -> bool")
    static boolean isContent(String text) {
        return XmlReading.isWellFormed(text, false);
    }

    @Builtin(value = "xml_is_well_formed(text) -> bool", stable = true)
    static boolean isWellFormed(Call call, String text) {
        return XmlReading.isWellFormed(text, call.session().xmlMustBeDocument());
    }
}
