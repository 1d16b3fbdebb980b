package io.ingotdb.functions.xml;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathException;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** A compiled XPath 1.0 expression. Its result is a list of nodes, a String, a Double or a Boolean. */
final class XmlPath {
    /** The JDK also has XSLT's functions, some of which tell of the server. */
    private static final Pattern NOT_XPATH = Pattern.compile(
            "(system-property|(function|element)-available|unparsed-entity-uri|generate-id|document(-location)?|current|here|key)\\s*\\(");

    private static final Pattern LITERAL = Pattern.compile("'[^']*'|\"[^\"]*\"");
    private static final Pattern ONE_STEP = Pattern.compile("@?[A-Za-z_][\\w.-]*");

    private final String text;
    private final XPathExpression compiled;
    private final boolean isOneStep;

    XmlPath(String text, Map<String, String> namespaces) {
        if (text.isEmpty()) {
            throw new SqlException(SqlState.INVALID_ARGUMENT_FOR_XQUERY, "empty XPath expression");
        } else if (NOT_XPATH.matcher(LITERAL.matcher(text).replaceAll("")).find()) {
            throw invalid("It calls a function that XPath does not have.");
        }
        this.text = text;
        isOneStep = ONE_STEP.matcher(text).matches() && !text.equals("@xmlns");
        try {
            XPathFactory factory = XPathFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            XPath compiler = factory.newXPath();
            compiler.setNamespaceContext(new Prefixes(namespaces));
            compiler.setXPathVariableResolver(name -> null);
            compiled = compiler.compile(text);
        } catch (XPathException | RuntimeException e) {
            throw invalid(Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }

    Object evaluate(Node context) {
        if (isOneStep && context instanceof Element element) {
            return step(element);
        }
        try {
            Object result = compiled.evaluateExpression(context).value();
            if (!(result instanceof XPathNodes found)) {
                return result;
            }
            List<Node> nodes = new ArrayList<>();
            for (Node node : found) {
                nodes.add(node);
                // The JDK gives only the first of a run of texts and CDATA sections.
                for (Node next = node.getNextSibling();
                        node instanceof Text && next instanceof Text;
                        next = next.getNextSibling()) {
                    nodes.add(next);
                }
            }
            return nodes;
        } catch (XPathException | RuntimeException e) {
            throw invalid(Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }

    /** The JDK walks the document up to the context node each time, which would make XMLTABLE's usual columns quadratic. */
    private List<Node> step(Element element) {
        boolean ofAttribute = text.startsWith("@");
        String name = ofAttribute ? text.substring(1) : text;
        List<? extends Node> candidates = ofAttribute
                ? XmlTree.attributes(element)
                : Lists.filter(XmlTree.children(element), Element.class::isInstance);
        return Lists.filter(candidates, node -> node.getNamespaceURI() == null && name.equals(node.getLocalName()));
    }

    private static SqlException invalid(@Nullable String reason) {
        return new SqlException(SqlState.INVALID_ARGUMENT_FOR_XQUERY, "invalid XPath expression")
                .detail(String.valueOf(reason));
    }

    private record Prefixes(Map<String, String> uris) implements NamespaceContext {
        @Override
        public @Nullable String getNamespaceURI(String prefix) {
            return prefix.equals(XMLConstants.XML_NS_PREFIX) ? XMLConstants.XML_NS_URI : uris.get(prefix);
        }

        @Override
        public @Nullable String getPrefix(String uri) {
            Iterator<String> prefixes = getPrefixes(uri);
            return prefixes.hasNext() ? prefixes.next() : null;
        }

        @Override
        public Iterator<String> getPrefixes(String uri) {
            return uris.keySet().stream()
                    .filter(prefix -> uri.equals(uris.get(prefix)))
                    .iterator();
        }
    }
}
