package io.ingotdb.types.xml;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;

/** {@code xml}. Values are Strings, as they were written. They are shown without a declaration that says nothing. */
public final class XmlType extends SqlType {
    public XmlType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(String.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public boolean hasEquality() {
        return false;
    }

    @Override
    public Object read(String text, Environment environment) {
        return Rejection.catching(() -> {
            XmlReading.check(text, environment.xmlMustBeDocument());
            return text;
        });
    }

    @Override
    public String format(Object value, Environment environment) {
        XmlText text = XmlText.of((String) value);
        return !text.needsDeclaration() && text.body().startsWith("\n")
                ? text.body().substring(1)
                : text.toString();
    }
}
