package io.ingotdb.types.extension;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.number.FloatScanner;
import java.util.ArrayList;
import java.util.List;

/** {@code query_int}. Values are {@link IntegerQuery}s. */
public final class IntegerQueryType extends SqlType implements ExtensionType {
    private static final int DEEPEST = 200;

    public IntegerQueryType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(IntegerQuery.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public boolean hasEquality() {
        return false;
    }

    @Override
    public Object read(String text, Environment environment) {
        return Rejection.catching(() -> {
            FloatScanner in = new FloatScanner(text, IntegerQueryType::syntaxError);
            IntegerQuery query = junction(in, false, 0);
            in.expectEnd();
            return query;
        });
    }

    private static IntegerQuery junction(FloatScanner in, boolean isAnd, int depth) {
        List<IntegerQuery> operands = new ArrayList<>();
        do {
            operands.add(isAnd ? operand(in, depth) : junction(in, true, depth));
        } while (in.accept(isAnd ? '&' : '|'));
        return operands.size() == 1 ? operands.get(0) : new IntegerQuery.Junction(isAnd, operands);
    }

    private static IntegerQuery operand(FloatScanner in, int depth) {
        if (depth > DEEPEST) {
            throw new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "statement too complex");
        } else if (in.accept('!')) {
            return new IntegerQuery.Not(operand(in, depth + 1));
        } else if (in.accept('(')) {
            IntegerQuery inner = junction(in, false, depth + 1);
            in.expect(')');
            return inner;
        }
        try {
            return new IntegerQuery.Has(Integer.parseInt(in.word()));
        } catch (NumberFormatException e) {
            throw syntaxError();
        }
    }

    private static SqlException syntaxError() {
        return new SqlException(SqlState.SYNTAX_ERROR, "syntax error");
    }

    @Override
    public String format(Object value, Environment environment) {
        return value.toString();
    }
}
