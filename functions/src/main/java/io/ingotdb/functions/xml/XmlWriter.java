package io.ingotdb.functions.xml;

import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.xml.XmlNames;
import io.ingotdb.types.xml.XmlReading;
import io.ingotdb.types.xml.XmlText;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Writes nodes as text. */
final class XmlWriter {
    private static final int NO_INDENT = -1;

    private final StringBuilder out = new StringBuilder();
    private final boolean dropsBlanks;

    private XmlWriter(boolean dropsBlanks) {
        this.dropsBlanks = dropsBlanks;
    }

    /** A node that a path has found. An element declares the namespaces that it takes from its ancestors. */
    static String of(Node node) {
        if (node instanceof Attr || XmlTree.isPlainText(node)) {
            return XmlNames.content(node.getNodeValue());
        }
        XmlWriter writer = new XmlWriter(false);
        if (node instanceof Document) {
            XmlTree.children(node)
                    .forEach(child -> writer.write(child, NO_INDENT, Map.of()).append('\n'));
        } else {
            Map<String, String> inherited = new LinkedHashMap<>();
            collectInherited(node, Set.of("xmlns:xml"), inherited);
            writer.write(node, NO_INDENT, inherited);
        }
        return writer.out.toString();
    }

    private static void collectInherited(Node node, Set<String> declaredAbove, Map<String, String> inherited) {
        if (!(node instanceof Element)) {
            return;
        }
        Set<String> declared = new HashSet<>(declaredAbove);
        XmlTree.attributes(node).forEach(attribute -> declared.add(attribute.getName()));
        for (Node user : Lists.<Node>concat(List.of(node), XmlTree.attributes(node))) {
            String declaration = user.getPrefix() == null ? "xmlns" : "xmlns:" + user.getPrefix();
            if (user.getNamespaceURI() != null
                    && !XmlTree.isDeclaration(user.getNodeName())
                    && !declared.contains(declaration)) {
                inherited.putIfAbsent(declaration, user.getNamespaceURI());
            }
        }
        XmlTree.children(node).forEach(child -> collectInherited(child, declared, inherited));
    }

    static String indented(String value, boolean asDocument) {
        Document document = XmlTree.parse(value, asDocument, false);
        boolean standsAlone = XmlReading.standsAlone(value, asDocument);
        XmlWriter writer = new XmlWriter(true);
        XmlText text = XmlText.of(value);
        if (standsAlone && text.version() != null) {
            writer.out.append(text.declaration(" encoding=\"UTF-8\"")).append('\n');
        }
        List<Node> nodes = writer.children(standsAlone ? document : document.getDocumentElement());
        for (int i = 0; i < nodes.size(); i++) {
            if (i > 0 && nodes.get(i).getNodeType() != Node.TEXT_NODE) {
                writer.out.append('\n');
            }
            writer.write(nodes.get(i), 0, Map.of());
        }
        return standsAlone && !asDocument ? writer.out + "\n" : writer.out.toString();
    }

    /** White space between elements is layout, unless there is other text beside it. */
    private List<Node> children(Node parent) {
        List<Node> all = XmlTree.children(parent);
        List<Node> marked = Lists.filter(
                all, node -> !XmlTree.isPlainText(node) || !node.getNodeValue().isBlank());
        return dropsBlanks && !marked.isEmpty() && !Lists.any(marked, Text.class::isInstance) ? marked : all;
    }

    private StringBuilder write(Node node, int depth, Map<String, String> inherited) {
        String value = node.getNodeValue();
        return switch (XmlTree.isCdata(node) ? Node.CDATA_SECTION_NODE : node.getNodeType()) {
            case Node.ELEMENT_NODE -> element(node, depth, inherited);
            case Node.CDATA_SECTION_NODE ->
                out.append("<![CDATA[").append(value).append("]]>");
            case Node.COMMENT_NODE -> out.append("<!--").append(value).append("-->");
            case Node.PROCESSING_INSTRUCTION_NODE ->
                out.append("<?")
                        .append(node.getNodeName())
                        .append(value.isEmpty() ? "" : " " + value)
                        .append("?>");
            case Node.DOCUMENT_TYPE_NODE -> doctype((DocumentType) node);
            default -> out.append(XmlNames.serialized(value, false));
        };
    }

    private StringBuilder doctype(DocumentType type) {
        out.append("<!DOCTYPE ").append(type.getName());
        if (type.getSystemId() != null) {
            out.append(type.getPublicId() == null ? " SYSTEM" : " PUBLIC \"" + type.getPublicId() + "\"")
                    .append(" \"" + type.getSystemId() + "\"");
        }
        return out.append('>');
    }

    private StringBuilder element(Node element, int depth, Map<String, String> inherited) {
        out.append('<').append(element.getNodeName());
        attributes(element, true);
        inherited.forEach((name, uri) -> out.append(XmlNames.attribute(name, uri)));
        attributes(element, false);
        List<Node> children = children(element);
        if (children.isEmpty()) {
            return out.append("/>");
        }
        out.append('>');
        boolean indents = depth != NO_INDENT && !Lists.any(children, Text.class::isInstance);
        for (Node child : children) {
            out.append(indents ? "\n" + "  ".repeat(depth + 1) : "");
            write(child, indents ? depth + 1 : NO_INDENT, Map.of());
        }
        return out.append(indents ? "\n" + "  ".repeat(depth) : "")
                .append("</")
                .append(element.getNodeName())
                .append('>');
    }

    private void attributes(Node element, boolean declarations) {
        for (Attr attribute : XmlTree.attributes(element)) {
            if (XmlTree.isDeclaration(attribute.getName()) == declarations) {
                out.append(XmlNames.attribute(attribute.getName(), attribute.getValue()));
            }
        }
    }
}
