package io.ingotdb.types.string;

import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.Utf8;

/** {@code character}: values are stored with their padding, which comparisons ignore. */
public final class PaddedCharType extends VarcharType {
    public PaddedCharType(TypeHeader header) {
        super(header);
    }

    public static String unpad(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(String.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.PADDED_TEXT);
    }

    /** A bare {@code character} would mean {@code character(1)}. */
    @Override
    public String sqlName(int modifier) {
        return modifier < MODIFIER_OFFSET ? name() : super.sqlName(modifier);
    }

    @Override
    public Object applyModifier(Object value, int modifier, boolean explicit) {
        String text = (String) value;
        int missing = modifier - MODIFIER_OFFSET - text.codePointCount(0, text.length());
        return missing > 0 ? text + " ".repeat(missing) : super.applyModifier(value, modifier, explicit);
    }

    @Override
    String significant(Object value) {
        return unpad((String) value);
    }

    @Override
    public int compare(Object left, Object right) {
        return Utf8.compare(significant(left), significant(right));
    }

    @Override
    public boolean equal(Object left, Object right) {
        return significant(left).equals(significant(right));
    }

    @Override
    public int hash(Object value) {
        return significant(value).hashCode();
    }
}
