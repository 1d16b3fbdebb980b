package io.ingotdb.types.json;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;

/** {@code json}. Values are Strings, kept exactly as they were written. */
public final class JsonType extends SqlType {
    public JsonType(TypeHeader header) {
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
        Rejection problem = JsonReader.validate(text);
        return problem != null ? problem : text;
    }

    @Override
    public String format(Object value, Environment environment) {
        return (String) value;
    }
}
