package io.ingotdb.types.scalar;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Environment;
import io.ingotdb.types.TypeHeader;

/** {@code regclass} and its like: an OID that is read and written as the name of its object. */
public final class ObjectReferenceType extends OidType {
    public ObjectReferenceType(TypeHeader header) {
        super(header);
    }

    /** The text of OID 0. A dash would be the name of an operator. */
    private String none() {
        return name().startsWith("regoper") ? "0" : "-";
    }

    @Override
    public Object read(String text, Environment environment) {
        if (text.equals(none())) {
            return 0;
        }

        return !text.isEmpty() && Ascii.skipDigits(text, 0) == text.length()
                ? super.read(text, environment)
                : environment.objectNames().oid(this, text);
    }

    @Override
    public String format(Object value, Environment environment) {
        int oid = (Integer) value;
        String name = oid == 0 ? none() : environment.objectNames().name(this, oid);

        return name != null ? name : super.format(value, environment);
    }
}
