package io.ingotdb.types.extension;

import io.ingotdb.types.Collation;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.string.TextType;
import java.util.Comparator;
import java.util.Locale;

/** {@code citext}: text that keeps its case, but is compared in lower case. Values are Strings. */
public final class CaselessTextType extends TextType implements ExtensionType {
    public CaselessTextType(TypeHeader header) {
        super(header);
    }

    /** The form in which a value is compared. */
    public static String folded(Object value) {
        String text = (String) value;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 128) {
                return text.codePoints()
                        .map(Character::toLowerCase)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString();
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(String.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.CASELESS_TEXT);
    }

    @Override
    public int compare(Object left, Object right) {
        return Utf8.compare(folded(left), folded(right));
    }

    @Override
    public boolean equal(Object left, Object right) {
        return folded(left).equals(folded(right));
    }

    @Override
    public int hash(Object value) {
        return folded(value).hashCode();
    }

    @Override
    public Comparator<Object> comparator(Collation collation) {
        return collation.isCodePointOrder()
                ? this::compare
                : Comparator.comparing(CaselessTextType::folded, collation.comparator());
    }
}
