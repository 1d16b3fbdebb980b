package io.ingotdb.types.builtin;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;

/** {@code anyarray}. A few catalog columns have this type; their values are arrays of the elements' text forms. */
final class AnyArrayType extends PseudoType {
    private final SqlType texts;

    AnyArrayType(TypeHeader header, SqlType text) {
        super(header);
        this.texts = requireNonNull(text.array());
    }

    @Override
    public String format(Object value, Environment environment) {
        return texts.format(((ArrayValue) value).map(Object::toString), environment);
    }
}
