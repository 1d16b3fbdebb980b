package io.ingotdb.types.xml;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text split into its XML declaration and the rest.
 *
 * @param version null if there is no declaration
 * @param standalone null if the declaration does not say
 */
public record XmlText(@Nullable String version, @Nullable Boolean standalone, String body) {
    private static final String USUAL_VERSION = "1.0";
    private static final Pattern START = Pattern.compile("<\\?xml(?![\\p{L}\\p{N}._:-])");
    private static final Pattern DECLARATION =
            Pattern.compile("<\\?xml\\s+version\\s*=\\s*(['\"])([^'\"]*)\\1(?:\\s+encoding\\s*=\\s*(['\"])[^'\"]*\\3)?"
                    + "(?:\\s+standalone\\s*=\\s*(['\"])(yes|no)\\4)?\\s*\\?>");

    /** A declaration that is malformed is left in the body. */
    public static XmlText of(String text) {
        Matcher declaration = text.startsWith("<?xml") ? DECLARATION.matcher(text) : null;
        if (declaration == null || !declaration.lookingAt()) {
            return new XmlText(null, null, text);
        }
        String standalone = declaration.group(5);
        return new XmlText(
                declaration.group(2),
                standalone == null ? null : standalone.equals("yes"),
                text.substring(declaration.end()));
    }

    boolean hasMalformedDeclaration() {
        return START.matcher(body).lookingAt();
    }

    /** Whether the declaration says anything that is not assumed without one. */
    boolean needsDeclaration() {
        return standalone != null || (version != null && !version.equals(USUAL_VERSION));
    }

    /** The declaration, with any further text after its version. */
    public String declaration(String encoding) {
        String start = "<?xml version=\"" + Objects.requireNonNullElse(version, USUAL_VERSION) + "\"" + encoding;
        if (standalone == null) {
            return start + "?>";
        }
        return start + (standalone ? " standalone=\"yes\"?>" : " standalone=\"no\"?>");
    }

    @Override
    public String toString() {
        return needsDeclaration() ? declaration("") + body : body;
    }
}
