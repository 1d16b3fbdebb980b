package io.ingotdb.planner.resolve;

import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parameters of a prepared statement. Those that the client gives no type take one from their use. */
public final class InferredParameters implements Parameters {
    private static final int MOST = 65535;

    private final List<SqlType> types;
    private final Map<Integer, Conversion> readers = new HashMap<>();

    /** A type that is not declared is {@code unknown}. */
    public InferredParameters(List<SqlType> declared) {
        this.types = new ArrayList<>(declared);
    }

    @Override
    public @Nullable Expr numbered(int number) {
        if (number < 1 || number > MOST) {
            return null;
        }
        while (types.size() < number) {
            types.add(Types.UNKNOWN);
        }
        return new Expr.Parameter(number - 1, types.get(number - 1), SqlType.NO_MODIFIER);
    }

    @Override
    public void infer(int index, SqlType type) {
        SqlType known = types.set(index, type);
        if (!known.equals(Types.UNKNOWN) && !known.equals(type)) {
            throw new SqlException(
                            SqlState.AMBIGUOUS_PARAMETER, "inconsistent types deduced for parameter $%s", index + 1)
                    .detail("%s versus %s", known.sqlName(), type.sqlName());
        }
    }

    @Override
    public Expr untyped(Expr.Parameter parameter) {
        types.set(parameter.index(), Types.UNKNOWN);
        return new Expr.Parameter(parameter.index(), Types.UNKNOWN, SqlType.NO_MODIFIER);
    }

    @Override
    public List<SqlType> types() {
        int undecided = types.indexOf(Types.UNKNOWN);
        if (undecided >= 0) {
            throw new SqlException(
                    SqlState.INDETERMINATE_DATATYPE, "could not determine data type of parameter $%s", undecided + 1);
        }
        return List.copyOf(types);
    }

    @Override
    public void readWith(int index, Conversion conversion) {
        readers.put(index, conversion);
    }

    /** By index, how to read the text of the parameters that the profile has a rule for. */
    public Map<Integer, Conversion> readers() {
        return readers;
    }
}
