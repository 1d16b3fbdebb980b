package io.ingotdb.catalog.tree;

import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.scalar.ObjectReferenceType;
import java.util.ArrayList;
import java.util.List;

/**
 * The operand types of the six comparison operators, which need no function: a type's order defines them. The list is
 * PostgreSQL's, pairs of different types included, because overload resolution depends on what is in it.
 */
public final class ComparableTypes {
    /** Two operand types, and the type that both are compared as. */
    public record Pair(SqlType left, SqlType right, SqlType common) {}

    private static final List<Pair> PAIRS = build();

    private ComparableTypes() {}

    public static List<Pair> of(ComparisonOperator operator) {
        return operator.needsOrder()
                ? PAIRS.stream()
                        .filter(pair -> pair.common.hasOrder() || pair.common.category() == TypeCategory.PSEUDO)
                        .toList()
                : PAIRS;
    }

    /** The type whose operators serve this one: itself, unless it borrows those of a type with the same values. */
    public static SqlType operandType(SqlType type) {
        if (type.equals(Types.VARCHAR)) {
            return Types.TEXT;
        } else if (type.equals(Types.CIDR)) {
            return Types.INET;
        }
        return type instanceof ObjectReferenceType ? Types.OID : type;
    }

    private static List<Pair> build() {
        List<Pair> pairs = new ArrayList<>();
        for (SqlType type : Types.all()) {
            boolean scalar = switch (type.category()) {
                case ARRAY, RANGE, PSEUDO, UNKNOWN -> false;
                case INTERNAL -> type.equals(Types.CHAR);
                default -> true;
            };
            if (scalar && type.hasEquality() && operandType(type).equals(type)) {
                pairs.add(new Pair(type, type, type));
            }
        }
        for (SqlType type : List.of(Types.ANYARRAY, Types.ANYENUM, Types.ANYRANGE, Types.ANYMULTIRANGE, Types.RECORD)) {
            pairs.add(new Pair(type, type, type));
        }
        addFamily(pairs, Types.INT2, Types.INT4, Types.INT8);
        addFamily(pairs, Types.FLOAT4, Types.FLOAT8);
        addFamily(pairs, Types.DATE, Types.TIMESTAMP, Types.TIMESTAMPTZ);
        addFamily(pairs, Types.NAME, Types.TEXT);
        return List.copyOf(pairs);
    }

    private static void addFamily(List<Pair> pairs, SqlType... narrowestFirst) {
        for (int wide = 1; wide < narrowestFirst.length; wide++) {
            for (int narrow = 0; narrow < wide; narrow++) {
                pairs.add(new Pair(narrowestFirst[narrow], narrowestFirst[wide], narrowestFirst[wide]));
                pairs.add(new Pair(narrowestFirst[wide], narrowestFirst[narrow], narrowestFirst[wide]));
            }
        }
    }
}
