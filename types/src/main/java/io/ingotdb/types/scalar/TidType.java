package io.ingotdb.types.scalar;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.LongType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.number.NumberSyntax;
import java.nio.ByteBuffer;

/** {@code tid}. Values are Longs: the block number, then sixteen bits of offset. */
public final class TidType extends LongType {
    public TidType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Long.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.ROW_ID);
    }

    @Override
    public Object read(String text, Environment environment) {
        int comma = text.indexOf(',');
        int close = text.indexOf(')');
        if (text.stripLeading().startsWith("(")
                && comma > 0
                && close > comma
                && NumberSyntax.readInteger(text.substring(text.indexOf('(') + 1, comma)) instanceof Long block
                && block >= Integer.MIN_VALUE
                && block <= 0xFFFF_FFFFL
                && NumberSyntax.readInteger(text.substring(comma + 1, close)) instanceof Long offset
                && offset >= 0
                && offset <= 0xFFFF) {
            return (block & 0xFFFF_FFFFL) << 16 | offset;
        }
        return invalidSyntax(text);
    }

    @Override
    public String format(Object value, Environment environment) {
        long tid = (Long) value;
        return "(" + (tid >>> 16) + "," + (tid & 0xFFFF) + ")";
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        long tid = (Long) value;
        sink.writeInt((int) (tid >>> 16));
        sink.writeShort((int) tid);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return Integer.toUnsignedLong(buffer.getInt()) << 16 | buffer.getChar();
    }
}
