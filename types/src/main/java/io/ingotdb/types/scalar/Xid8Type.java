package io.ingotdb.types.scalar;

import io.ingotdb.types.Environment;
import io.ingotdb.types.LongType;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.math.BigInteger;

/** {@code xid8}. Values are Longs, taken as unsigned. */
public class Xid8Type extends LongType {
    public Xid8Type(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Long.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.INTEGER);
    }

    @Override
    public Object read(String text, Environment environment) {
        Number number = OidType.readCInteger(text);
        if (number instanceof BigInteger large && large.bitLength() > Long.SIZE) {
            return Rejection.of(
                    SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value \"%s\" is out of range for type xid8", text);
        }
        return number == null ? invalidSyntax(text) : number.longValue();
    }

    @Override
    public String format(Object value, Environment environment) {
        return Long.toUnsignedString((Long) value);
    }

    @Override
    public final int compare(Object left, Object right) {
        return Long.compareUnsigned((Long) left, (Long) right);
    }
}
