package io.ingotdb.types.xml;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML. External entities and DTDs are read as empty, and the expansion of internal ones is bounded. */
public final class XmlReading {
    private XmlReading() {}

    /** The element that is put around content to make it a document. */
    public static final String WRAPPER = "content-root";

    private static final int DEEPEST = 256;

    /** Fails unless the text is a well-formed document, or with {@code asDocument} false, well-formed content. */
    public static void check(String text, boolean asDocument) {
        parse(text, asDocument, false, new DefaultHandler2());
    }

    public static boolean isWellFormed(String text, boolean asDocument) {
        return !(Rejection.catching(() -> {
                    check(text, asDocument);
                    return text;
                })
                instanceof Rejection);
    }

    /** Whether a text is parsed as it is, and not inside the {@link #WRAPPER}. Content with a DOCTYPE is a document. */
    public static boolean standsAlone(String text, boolean asDocument) {
        String body = XmlText.of(text).body();
        int at = Ascii.skipSpaces(body, 0);
        while (!asDocument && (body.startsWith("<?", at) || body.startsWith("<!--", at))) {
            String closing = body.startsWith("<?", at) ? "?>" : "-->";
            int end = body.indexOf(closing, at);
            if (end < 0) {
                return false;
            }
            at = Ascii.skipSpaces(body, end + closing.length());
        }
        return asDocument || body.startsWith("<!DOCTYPE", at);
    }

    public static void parse(String text, boolean asDocument, boolean withNamespaces, DefaultHandler2 handler) {
        XmlText parts = XmlText.of(text);
        if (parts.hasMalformedDeclaration()) {
            SqlException error = invalid(asDocument);
            throw new SqlException(error.code(), error.message() + ": invalid XML declaration");
        }
        String document = standsAlone(text, asDocument)
                ? parts.body()
                : "<" + WRAPPER + ">" + parts.body() + "</" + WRAPPER + ">";
        try {
            XMLReader reader = newReader(withNamespaces);
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            reader.parse(new InputSource(new StringReader(document)));
        } catch (SAXException | IOException e) {
            throw invalid(asDocument).detail(String.valueOf(e.getMessage()));
        }
    }

    private static XMLReader newReader(boolean withNamespaces) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(withNamespaces);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
            reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
            reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            reader.setProperty("jdk.xml.maxElementDepth", DEEPEST + 1);
            return reader;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a feature", e);
        }
    }

    private static SqlException invalid(boolean asDocument) {
        return asDocument
                ? new SqlException(SqlState.INVALID_XML_DOCUMENT, "invalid XML document")
                : new SqlException(SqlState.INVALID_XML_CONTENT, "invalid XML content");
    }
}
