package io.ingotdb.types.builtin;

import io.ingotdb.types.Environment;
import io.ingotdb.types.TypeHeader;

/** {@code void}, whose one value is the empty string. */
final class VoidType extends PseudoType {
    VoidType(TypeHeader header) {
        super(header);
    }

    @Override
    public Object read(String text, Environment environment) {
        return "";
    }

    @Override
    public String format(Object value, Environment environment) {
        return "";
    }
}
