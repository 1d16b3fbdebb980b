package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.math.BigInteger;

/** The types and values of literals. */
final class Literals {
    /** Any number of this many characters or fewer fits an {@code integer}. */
    private static final int INT_DIGITS = 9;

    private Literals() {}

    static Expr analyze(Expression.Literal literal, Analysis analysis) {
        String text = literal.text();
        return switch (literal.kind()) {
            case INTEGER -> integer(text, analysis);
            case DECIMAL -> read(analysis.context.castProfile().dialect().decimalLiteralType(), text, analysis);
            case LONG -> read(Types.INT8, text, analysis);
            case STRING -> analysis.coercions.untypedLiteral(text, literal.position());
            case BIT_STRING -> read(Types.BIT, text, analysis);
            case BOOLEAN -> Expr.Constant.of(text.equals("true"));
            case NULL -> Expr.Constant.of(Types.UNKNOWN, null);
        };
    }

    private static Expr integer(String text, Analysis analysis) {
        SqlType smallest = analysis.context.castProfile().dialect().integerLiteralType();
        if (text.length() <= INT_DIGITS) {
            return read(smallest, text, analysis);
        }
        int bits = new BigInteger(text).bitLength();
        if (bits < Integer.SIZE) {
            return read(smallest, text, analysis);
        }
        return read(bits < Long.SIZE ? Types.INT8 : Types.NUMERIC, text, analysis);
    }

    private static Expr read(SqlType type, String text, Analysis analysis) {
        return Expr.Constant.of(type, type.parse(text, analysis.context.environment()));
    }
}
