package io.ingotdb.types.extension;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.VersionedTextType;

/** {@code ltree}, whose values are {@link LabelPath}s, and {@code lquery} and {@code ltxtquery}, whose values are {@link LabelQuery}s. */
public final class LabelType extends VersionedTextType implements ExtensionType {
    public LabelType(TypeHeader header) {
        super(header);
    }

    @Override
    public boolean hasEquality() {
        return name().equals("ltree");
    }

    @Override
    public Object read(String text, Environment environment) {
        try {
            return switch (name()) {
                case "lquery" -> LabelQuery.ofLevels(text);
                case "ltxtquery" -> LabelQuery.ofWords(text);
                default -> LabelPath.parse(text);
            };
        } catch (SqlException e) {
            return Rejection.of(e);
        }
    }

    @Override
    public int compare(Object left, Object right) {
        return ((LabelPath) left).compareTo((LabelPath) right);
    }
}
