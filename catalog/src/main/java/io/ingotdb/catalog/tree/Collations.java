package io.ingotdb.catalog.tree;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Derives the collation of an expression from its columns and its COLLATE clauses. */
public final class Collations {
    /** A collation, and whether COLLATE asked for it. A null collation is a conflict between implicit ones. */
    private record Derivation(@Nullable Collation collation, boolean explicit) {
        static final Derivation DEFAULT = new Derivation(Collation.DEFAULT, false);
    }

    private Collations() {}

    /** The collation of a result. Where implicit collations conflict it is the default. */
    public static Collation of(Expr expression) {
        Collation collation = derive(expression).collation;
        return collation == null ? Collation.DEFAULT : collation;
    }

    /** The collation that an operation on these inputs works under, or null if implicit ones conflict. */
    public static @Nullable Collation common(List<? extends Expr> inputs) {
        return merge(inputs).collation;
    }

    /** The error for an operation that needs a collation when its inputs' collations conflict. */
    public static SqlException indeterminate() {
        return new SqlException(
                        SqlState.INDETERMINATE_COLLATION,
                        "could not determine which collation to use for string comparison")
                .hint("Use the COLLATE clause to set the collation explicitly.");
    }

    private static Derivation derive(Expr expression) {
        if (expression instanceof Expr.Collate collate) {
            return new Derivation(collate.collation(), true);
        } else if (!expression.type().isCollatable()) {
            return Derivation.DEFAULT;
        } else if (expression instanceof Var variable) {
            return new Derivation(variable.collation(), false);
        } else if (expression instanceof Expr.Subquery subquery) {
            return subquery.result() == null ? Derivation.DEFAULT : derive(subquery.result());
        }
        return merge(Trees.children(expression));
    }

    private static Derivation merge(List<? extends Expr> inputs) {
        Derivation merged = Derivation.DEFAULT;
        for (Expr input : inputs) {
            merged = stronger(merged, derive(input));
        }
        return merged;
    }

    private static Derivation stronger(Derivation left, Derivation right) {
        if (left.explicit && right.explicit && !Objects.equals(left.collation, right.collation)) {
            throw new SqlException(
                    SqlState.COLLATION_MISMATCH,
                    "collation mismatch between explicit collations \"%s\" and \"%s\"",
                    requireNonNull(left.collation).name(),
                    requireNonNull(right.collation).name());
        }
        if (left.explicit || right.explicit) {
            return left.explicit ? left : right;
        }
        if (Collation.DEFAULT.equals(left.collation)) {
            return right;
        }
        return Collation.DEFAULT.equals(right.collation) || left.equals(right) ? left : new Derivation(null, false);
    }
}
