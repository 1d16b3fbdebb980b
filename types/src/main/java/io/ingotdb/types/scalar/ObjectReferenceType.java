package io.ingotdb.types.scalar;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Environment;
import io.ingotdb.types.TypeHeader;
import java.util.Locale;
import java.util.Map;

/** {@code regclass} and its like: an OID that is read and written as the name of its object. */
public final class ObjectReferenceType extends OidType {
    private final Map<String, Integer> builtin;
    /** The built-in objects are those that no catalog lists, and that any schema's name may qualify. */
    public ObjectReferenceType(TypeHeader header, Map<String, Integer> builtin) {
        super(header);
        this.builtin = builtin;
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
        Integer known = builtin.get(text.substring(text.lastIndexOf('.') + 1)
                .toLowerCase(Locale.ROOT)
                .replace("\"", ""));
        if (known != null) {
            return known;
        }
        return !text.isEmpty() && Ascii.skipDigits(text, 0) == text.length()
                ? super.read(text, environment)
                : environment.objectNames().oid(this, text);
    }

    @Override
    public String format(Object value, Environment environment) {
        int oid = (Integer) value;
        String name = oid == 0 ? none() : environment.objectNames().name(this, oid);
        for (Map.Entry<String, Integer> known : builtin.entrySet()) {
            if (name == null && known.getValue() == oid) {
                return known.getKey();
            }
        }
        return name != null ? name : super.format(value, environment);
    }
}
