package io.ingotdb.types.scalar;

import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** {@code int2vector} and {@code oidvector}: arrays counted from 0, written with spaces between the elements. */
public final class VectorType extends ArrayType {
    public VectorType(TypeHeader header, SqlType element) {
        super(header, element);
    }

    public static ArrayValue vector(List<?> elements) {
        return new ArrayValue(elements.toArray(), new int[] {elements.size()}, new int[] {0});
    }

    /** {@code ARRAY[...]} makes a vector that counts from 1, and it equals the same one that counts from 0. */
    private static Object fromZero(Object value) {
        ArrayValue array = (ArrayValue) value;
        return array.isEmpty() || array.lowerBounds()[0] == 0 ? array : vector(Arrays.asList(array.elements()));
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(
                ArrayValue.class,
                TypeTraits.Subscripts.ARRAY,
                element() instanceof OidType ? TypeTraits.Hashing.OID_VECTOR : TypeTraits.Hashing.ARRAY);
    }

    @Override
    public int compare(Object left, Object right) {
        return super.compare(fromZero(left), fromZero(right));
    }

    @Override
    public boolean equal(Object left, Object right) {
        return super.equal(fromZero(left), fromZero(right));
    }

    @Override
    public int hash(Object value) {
        return super.hash(fromZero(value));
    }

    @Override
    public String sqlName(int modifier) {
        return sqlName();
    }

    @Override
    public Object read(String text, int modifier, Environment environment) {
        String trimmed = Ascii.trim(text);
        return trimmed.isEmpty()
                ? ArrayValue.EMPTY
                : vector(List.of(trimmed.split("\\s+"))).map(word -> element().read((String) word, environment));
    }

    @Override
    public String format(Object value, Environment environment) {
        StringJoiner out = new StringJoiner(" ");
        for (Object member : ((ArrayValue) value).elements()) {
            out.add(member == null ? "NULL" : element().format(member, environment));
        }
        return out.toString();
    }
}
