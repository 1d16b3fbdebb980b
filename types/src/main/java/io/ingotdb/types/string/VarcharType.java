package io.ingotdb.types.string;

import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeHeader;
import java.util.List;

/** {@code character varying}: text with a limit on its characters. */
public class VarcharType extends TextType {
    private static final int MAX_LENGTH = 10_485_760;

    public VarcharType(TypeHeader header) {
        super(header);
    }

    @Override
    public String sqlName(int modifier) {
        return modifier < MODIFIER_OFFSET ? sqlName() : sqlName() + "(" + (modifier - MODIFIER_OFFSET) + ")";
    }

    @Override
    public final int encodeModifier(List<String> arguments) {
        return lengthArgument(arguments, this instanceof PaddedCharType ? "char" : "varchar", MAX_LENGTH)
                + MODIFIER_OFFSET;
    }

    @Override
    public Object applyModifier(Object value, int modifier, boolean explicit) {
        String text = (String) value;
        int limit = modifier - MODIFIER_OFFSET;
        if (limit < 0 || text.length() <= limit || text.codePointCount(0, text.length()) <= limit) {
            return text;
        }
        int end = text.offsetByCodePoints(0, limit);
        if (!explicit && PaddedCharType.unpad(text).length() > end) {
            return Rejection.of(SqlState.STRING_DATA_RIGHT_TRUNCATION, "value too long for type %s", sqlName(modifier));
        }
        return text.substring(0, end);
    }
}
