package io.ingotdb.functions.xml;

import io.ingotdb.types.xml.XmlReading;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.Attributes;
import org.xml.sax.ext.DefaultHandler2;

/** Builds the DOM of a text. A DOM forgets the order of attributes, so each element keeps a list of them. */
final class XmlTree extends DefaultHandler2 {
    private static final String ATTRIBUTES = "attributes";
    private static final String CDATA = "cdata";

    private final Document document;
    private final StringBuilder text = new StringBuilder();
    private Node current;
    private boolean inDoctype;

    private XmlTree() {
        try {
            document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK has no DOM", e);
        }
        document.setStrictErrorChecking(false);
        current = document;
    }

    static Document parse(String text, boolean asDocument, boolean withNamespaces) {
        XmlTree tree = new XmlTree();
        XmlReading.parse(text, asDocument, withNamespaces, tree);
        return tree.document;
    }

    /** In the order in which they were written. */
    static List<Attr> attributes(Node element) {
        return List.of((Attr[]) element.getUserData(ATTRIBUTES));
    }

    static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            children.add(child);
        }
        return children;
    }

    /** A CDATA section is a marked text node, since the JDK's {@code text()} overlooks those of the DOM. */
    static boolean isCdata(Node node) {
        return node.getUserData(CDATA) != null;
    }

    static boolean isPlainText(Node node) {
        return node.getNodeType() == Node.TEXT_NODE && !isCdata(node);
    }

    static boolean isDeclaration(String name) {
        return name.equals("xmlns") || name.startsWith("xmlns:");
    }

    private void append(Node node) {
        flushText();
        current.appendChild(node);
    }

    private void flushText() {
        if (!text.isEmpty()) {
            current.appendChild(document.createTextNode(text.toString()));
            text.setLength(0);
        }
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes written) {
        Element element = document.createElementNS(uri, name);
        Attr[] attributes = new Attr[written.getLength()];
        for (int i = 0; i < attributes.length; i++) {
            String attribute = written.getQName(i);
            attributes[i] = document.createAttributeNS(
                    isDeclaration(attribute) ? XMLConstants.XMLNS_ATTRIBUTE_NS_URI : written.getURI(i), attribute);
            attributes[i].setValue(written.getValue(i));
            element.setAttributeNodeNS(attributes[i]);
        }
        element.setUserData(ATTRIBUTES, attributes, null);
        append(element);
        current = element;
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        flushText();
        current = current.getParentNode();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {
        characters(characters, start, length);
    }

    @Override
    public void startCDATA() {
        flushText();
    }

    @Override
    public void endCDATA() {
        current.appendChild(document.createTextNode(text.toString())).setUserData(CDATA, true, null);
        text.setLength(0);
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        if (!inDoctype) {
            append(document.createComment(new String(characters, start, length)));
        }
    }

    @Override
    public void processingInstruction(String target, String data) {
        if (!inDoctype) {
            append(document.createProcessingInstruction(target, data));
        }
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        append(document.getImplementation().createDocumentType(name, publicId, systemId));
        inDoctype = true;
    }

    @Override
    public void endDTD() {
        inDoctype = false;
    }
}
