package io.ingotdb.catalog.index;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.collection.Lists;
import org.jspecify.annotations.Nullable;

/**
 * What an index keeps of a column's values if it does not keep them in order, and so which operators it serves. The
 * operators are written with the indexed value on their left.
 */
public enum SearchKind {
    /** The elements of an array. */
    ELEMENTS("@> <@ && =", null),
    /** The scalars of a {@code jsonb} with their paths, and its outermost keys. */
    JSON("@> ? ?| ?& @? @@", null),
    /** The lexemes of a {@code tsvector}. */
    LEXEMES("@@ @@@", null),
    /** The keys and pairs of an {@code hstore}. */
    PAIRS("@> ? ?| ?&", null),
    /** The ancestors of an {@code ltree}. */
    LABELS("@> <@ =", null),
    /** The trigrams of a text. */
    TRIGRAMS("~~ ~~* % %> %>> =", null),

    /** The extent of a range or multirange. */
    RANGE("&& @> <@ =", null),
    /** The box around a shape. */
    SHAPE("&& @> <@ ~=", "<->"),
    /** The first dimensions of a {@code cube}. */
    CUBE("&& @> <@", null),
    /** The first and last address of a network. */
    NETWORK("&& << <<= >> >>= =", null),
    /** A plain value's place on a line, or else its hash. */
    SCALAR("= < <= > >=", null),

    // A vector, in a graph of its neighbours by one distance.
    EUCLIDEAN("", "<->"),
    INNER_PRODUCT("", "<#>"),
    COSINE("", "<=>"),
    TAXICAB("", "<+>"),
    HAMMING("", "<~>"),
    JACCARD("", "<%>");

    private final String operators;
    private final @Nullable String distance;

    SearchKind(String operators, @Nullable String distance) {
        this.operators = " " + operators + " ";
        this.distance = distance;
    }

    public boolean serves(String operator) {
        return operators.contains(" " + operator + " ");
    }

    public boolean ordersBy(String operator) {
        return operator.equals(distance);
    }

    public boolean hasDistance() {
        return distance != null;
    }

    /** The operator that means the same with its operands swapped, among those that an index serves; else null. */
    public static @Nullable String commutator(String operator) {
        return switch (operator) {
            case "&&", "~=", "=", "@@", "@@@", "%", "<->", "<#>", "<=>", "<+>", "<~>", "<%>" -> operator;
            case "@>" -> "<@";
            case "<@" -> "@>";
            case "<%" -> "%>";
            case "<<%" -> "%>>";
            case "<<" -> ">>";
            case ">>" -> "<<";
            case "<<=" -> ">>=";
            case ">>=" -> "<<=";
            default -> null;
        };
    }

    /**
     * The symbol of a call's operator if it is built in or part of an extension, and else null. Such an operator means
     * what the operator classes take it to, whereas a user's may mean anything.
     */
    public static @Nullable String standardOperator(Catalog catalog, Expr.Call call) {
        int own = call.notation().userOperator();
        if (own == 0) {
            return call.notation().operator();
        }
        boolean isMember = Lists.any(
                catalog.find(Key.of(Key.Space.DEPENDENCY, own), Extension.class),
                extension -> extension.members().contains(own));
        boolean isNative = catalog.routine(call.callee().oid()).body() instanceof Routine.Native;
        return isMember && isNative ? call.notation().operator() : null;
    }
}
