package io.ingotdb.types.string;

import io.ingotdb.types.Environment;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.Utf8;

/** {@code name}: text that is silently cut to the length of an identifier. */
public final class NameType extends TextType {
    public static final int MAX_BYTES = 63;

    public NameType(TypeHeader header) {
        super(header);
    }

    @Override
    public Object read(String text, Environment environment) {
        return Utf8.truncate(text, MAX_BYTES);
    }
}
