package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.Collation;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <b>Pattern range.</b> Two strings between which, in code-point order, lie all that a LIKE pattern matches. They are computed when the
 * statement runs, so the pattern may be a parameter, and are NULL if it starts with a wildcard.
 */
record PatternBounds(Expr lower, Expr upper) {
    private static final Set<String> FUNCTIONS = Set.of("textlike", "namelike");

    /** The string that a condition matches with a pattern which may start with fixed text; null for any other condition. */
    static @Nullable Expr subject(Planning planning, Expr condition) {
        if (!(condition instanceof Expr.Call call)
                || !FUNCTIONS.contains(call.callee().name())
                || call.callee().oid() >= CatalogObject.FIRST_USER_OID
                || call.collation() == null
                || !call.collation().deterministic()) {
            return null;
        }
        Expr pattern = KeyMatching.unlabelled(call.arguments().get(1));
        boolean hasPrefix = pattern instanceof Expr.Parameter
                || (pattern instanceof Expr.Constant
                        && planning.context().evaluate(of(planning, condition).lower) != null);
        return hasPrefix ? call.arguments().get(0) : null;
    }

    /** For a condition that has a {@link #subject}. */
    static PatternBounds of(Planning planning, Expr condition) {
        Expr pattern = ((Expr.Call) condition).arguments().get(1);
        return new PatternBounds(
                call(planning, "ingot_like_lower", pattern), call(planning, "ingot_like_upper", pattern));
    }

    private static Expr call(Planning planning, String function, Expr pattern) {
        return new Expr.Call(
                planning.catalog().builtins().routines(function).get(0).callee(),
                List.of(pattern),
                Types.TEXT,
                Collation.C,
                Expr.Notation.FUNCTION);
    }
}
