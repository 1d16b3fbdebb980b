package io.ingotdb.types;

/** A handle on a user's enum. Its labels can change, so they come from the environment. */
public final class EnumType extends SqlType {
    public EnumType(int oid, int arrayOid, String name) {
        super(TypeHeader.user(oid, arrayOid, name, "enum_", TypeCategory.ENUM, 4));
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(EnumValue.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.ENUM);
    }

    @Override
    public Object read(String text, Environment environment) {
        for (EnumLabel label : environment.labels(this)) {
            if (label.label().equals(text)) {
                return use(label, environment);
            }
        }
        return Rejection.of(
                SqlState.INVALID_TEXT_REPRESENTATION, "invalid input value for enum %s: \"%s\"", sqlName(), text);
    }

    /** A label's value, or a {@link Rejection} if the transaction that added the label has yet to commit. */
    public Object use(EnumLabel label, Environment environment) {
        return environment.isUsable(this, label)
                ? label.value()
                : Rejection.of(new SqlException(
                                SqlState.UNSAFE_NEW_ENUM_VALUE_USAGE,
                                "unsafe use of new value \"%s\" of enum type %s",
                                label.label(),
                                sqlName())
                        .hint("New enum values must be committed before they can be used."));
    }

    @Override
    public String format(Object value, Environment environment) {
        int oid = ((EnumValue) value).oid();
        for (EnumLabel label : environment.labels(this)) {
            if (label.oid() == oid) {
                return label.label();
            }
        }
        throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "invalid internal value for enum: %d", oid);
    }

    @Override
    public int compare(Object left, Object right) {
        return Double.compare(((EnumValue) left).order(), ((EnumValue) right).order());
    }

    @Override
    public int hash(Object value) {
        return ((EnumValue) value).oid();
    }
}
