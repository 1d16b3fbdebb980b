package io.ingotdb.executor.frame;

import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Equality and hashing of the first values of an array. NULLs are equal, as in grouping. */
public final class KeyShape {
    private final SqlType[] types;

    /** For a key under a collation that calls different strings equal. Such a key adds nothing to the hash. */
    private final List<@Nullable Comparator<Object>> looseOrders = new ArrayList<>();

    private final boolean hasLooseKeys;
    private final boolean isOneInteger;

    public KeyShape(List<? extends Expr> keys) {
        types = new SqlType[keys.size()];
        for (int i = 0; i < types.length; i++) {
            types[i] = keys.get(i).type().base();
            Collation collation = Collations.of(keys.get(i));
            looseOrders.add(collation.deterministic() ? null : types[i].comparator(collation));
        }
        hasLooseKeys = looseOrders.stream().anyMatch(Objects::nonNull);
        isOneInteger = types.length == 1 && (types[0].equals(Types.INT4) || types[0].equals(Types.DATE));
    }
    /** Whether keys that have this hash are certain to be equal, so that they need not be fetched from memory. */
    boolean isDecisive(int hash) {
        return isOneInteger && hash != 0;
    }

    public int width() {
        return types.length;
    }

    public int hash(@Nullable Object[] key) {
        if (isOneInteger) {
            // No two numbers share a hash, and neighbours stay close, as the rows that have them usually are.
            int number = key[0] instanceof Integer value ? value : 0;
            return number ^ (number >>> 7) ^ (number >>> 16);
        }
        int hash = 0;
        for (int i = 0; i < types.length; i++) {
            Object value = key[i];
            hash = (hash + (value == null || (hasLooseKeys && looseOrders.get(i) != null) ? 0 : types[i].hash(value)))
                    * 0x9E3779B1;
        }
        return hash ^ (hash >>> 16);
    }

    public boolean equal(@Nullable Object[] left, @Nullable Object[] right) {
        for (int i = 0; i < types.length; i++) {
            Object first = left[i];
            Object second = right[i];
            if (first != second && (first == null || second == null || !equal(i, first, second))) {
                return false;
            }
        }
        return true;
    }

    private boolean equal(int column, Object left, Object right) {
        Comparator<Object> loose = hasLooseKeys ? looseOrders.get(column) : null;
        return loose == null ? types[column].equal(left, right) : loose.compare(left, right) == 0;
    }
}
