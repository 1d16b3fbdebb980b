package io.ingotdb.types.scalar;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Environment;
import io.ingotdb.types.TypeHeader;

/** {@code regclass} and its like: an OID that is read and written as the name of its object. */
public final class ObjectReferenceType extends OidType {
    /** What a value names. A routine or operator is named with its argument types, or by its name alone. */
    public enum Referent {
        ROUTINE_NAME,
        ROUTINE,
        OPERATOR_NAME,
        OPERATOR,
        RELATION,
        TYPE,
        SEARCH_CONFIGURATION,
        SEARCH_DICTIONARY,
        SCHEMA,
        ROLE,
        COLLATION
    }

    private final Referent referent;

    public ObjectReferenceType(TypeHeader header, Referent referent) {
        super(header);
        this.referent = referent;
    }

    public Referent referent() {
        return referent;
    }

    public boolean namesOperator() {
        return referent == Referent.OPERATOR || referent == Referent.OPERATOR_NAME;
    }

    /** The text of OID 0. A dash would be the name of an operator. */
    private String none() {
        return namesOperator() ? "0" : "-";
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
