package io.ingotdb.types.string;

import io.ingotdb.types.Collation;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.Utf8;
import java.util.Comparator;

/** {@code text}, and the types that differ from it only in name. Values are Strings. */
public class TextType extends SqlType {
    public TextType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(String.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.TEXT);
    }

    @Override
    public boolean isCollatable() {
        return category() == TypeCategory.STRING;
    }

    @Override
    public Object read(String text, Environment environment) {
        return text;
    }

    @Override
    public final String format(Object value, Environment environment) {
        return (String) value;
    }

    @Override
    public int compare(Object left, Object right) {
        return Utf8.compare((String) left, (String) right);
    }

    @Override
    public boolean equal(Object left, Object right) {
        return left.equals(right);
    }

    @Override
    public Comparator<Object> comparator(Collation collation) {
        if (collation.isCodePointOrder()) {
            return this::compare;
        }
        Comparator<String> order = collation.comparator();
        return (left, right) -> order.compare(significant(left), significant(right));
    }

    /** The part of a value that comparisons see. */
    String significant(Object value) {
        return (String) value;
    }
}
