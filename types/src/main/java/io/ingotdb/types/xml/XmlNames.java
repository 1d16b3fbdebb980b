package io.ingotdb.types.xml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns SQL's names and texts into XML's. */
public final class XmlNames {
    private XmlNames() {}

    /** A name as it was given in a statement. Characters that XML forbids there are written as {@code _xHHHH_}. */
    public static String partlyEscaped(String identifier) {
        return escaped(identifier, false);
    }

    /** The name of a column or table, in which colons and a leading {@code xml} are escaped too. */
    public static String fullyEscaped(String identifier) {
        return escaped(identifier, true);
    }

    private static String escaped(String identifier, boolean fully) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < identifier.length(); i = identifier.offsetByCodePoints(i, 1)) {
            int c = identifier.codePointAt(i);
            boolean reserved = identifier.startsWith("_x", i)
                    || (fully && i == 0 && identifier.regionMatches(true, 0, "xml", 0, 3));
            boolean allowedLater = Character.isDigit(c)
                    || c == '.'
                    || c == '-'
                    || (c == ':' && !fully)
                    || Character.getType(c) == Character.NON_SPACING_MARK;
            if (!reserved && (Character.isLetter(c) || c == '_' || (i > 0 && allowedLater))) {
                out.appendCodePoint(c);
            } else {
                out.append("_x%04X_".formatted(c));
            }
        }
        return out.toString();
    }

    /** The inverse of both escapings. */
    public static String identifier(String name) {
        return Pattern.compile("_x(\\p{XDigit}{4})_")
                .matcher(name)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    public static String content(String text) {
        return markupEscaped(text).replace("\r", "&#x0d;");
    }

    /** As a parser would write the text back, with or without the quotes that an attribute cannot hold. */
    public static String serialized(String text, boolean escapesQuotes) {
        String escaped = markupEscaped(text).replace("\r", "&#13;");
        return escapesQuotes ? escaped.replace("\"", "&quot;") : escaped;
    }

    /** With a space before it. */
    public static String attribute(String name, String value) {
        return " " + name + "=\""
                + serialized(value, true).replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }

    private static String markupEscaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
