package io.ingotdb.types.datetime;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import java.util.List;
import java.util.Locale;

/** A time or timestamp type, whose modifier is the number of decimal places in its seconds. */
abstract class PrecisionType extends SqlType {
    PrecisionType(TypeHeader header) {
        super(header);
    }

    @Override
    public final String sqlName(int modifier) {
        return modifier < 0 ? sqlName() : sqlName().replace(" with", "(" + modifier + ") with");
    }

    @Override
    public final int encodeModifier(List<String> arguments) {
        int precision = onlyModifierArgument(arguments);
        if (precision < 0) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "%s(%d)%s precision must not be negative",
                    name().replace("tz", "").toUpperCase(Locale.ROOT),
                    precision,
                    name().endsWith("tz") ? " WITH TIME ZONE" : "");
        }
        return Math.min(precision, Timestamps.MAX_PRECISION);
    }

    @Override
    public Object applyModifier(Object value, int modifier, boolean explicit) {
        return Timestamps.round((Long) value, modifier);
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeLong((Long) value);
    }

    @Override
    public int compare(Object left, Object right) {
        return Long.compare((Long) left, (Long) right);
    }
}
