package io.ingotdb.types.extension;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.VersionedTextType;

/** {@code ltree}. Values are {@link LabelPath}s. */
public final class LabelPathType extends VersionedTextType implements ExtensionType {
    public LabelPathType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(LabelPath.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.LABEL_PATH);
    }

    @Override
    public Object read(String text, Environment environment) {
        return Rejection.catching(() -> LabelPath.parse(text));
    }

    @Override
    public int compare(Object left, Object right) {
        return ((LabelPath) left).compareTo((LabelPath) right);
    }
}
