package io.ingotdb.types.scalar;

import io.ingotdb.types.Environment;
import io.ingotdb.types.TypeHeader;

/** {@code pg_lsn}: an unsigned Long that is written as two hexadecimal halves. */
public final class LsnType extends Xid8Type {
    public LsnType(TypeHeader header) {
        super(header);
    }

    @Override
    public Object read(String text, Environment environment) {
        if (!text.matches("\\p{XDigit}{1,8}/\\p{XDigit}{1,8}")) {
            return invalidSyntax(text);
        }
        int slash = text.indexOf('/');
        return Long.parseLong(text, 0, slash, 16) << 32 | Long.parseLong(text, slash + 1, text.length(), 16);
    }

    @Override
    public String format(Object value, Environment environment) {
        long position = (Long) value;
        return String.format("%X/%X", position >>> 32, (int) position);
    }
}
