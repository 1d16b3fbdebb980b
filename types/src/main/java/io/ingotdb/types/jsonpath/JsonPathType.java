package io.ingotdb.types.jsonpath;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.VersionedTextType;

/** {@code jsonpath}. Values are {@link JsonPath}s. */
public final class JsonPathType extends VersionedTextType {
    public JsonPathType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(JsonPath.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public boolean hasEquality() {
        return false;
    }

    @Override
    public Object read(String text, Environment environment) {
        try {
            return PathParser.parse(text);
        } catch (SqlException e) {
            return Rejection.of(e);
        }
    }
}
