package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.planner.plan.Access;
import java.util.List;

/**
 * A way to read a table through indexes.
 *
 * @param exact the conditions that need no test afterwards
 * @param score how much it promises by its form alone, which decides for a table too small to be worth a sample
 * @param givesOrder whether it is worth taking for the order of its rows
 */
record IndexPath(Access access, List<Expr> exact, int score, boolean givesOrder) {
    static final int UNIQUE = 1000;
    static final int EQUALITY = 10;
    static final int SEARCH = 8;
    static final int LIST = 6;
    static final int ALTERNATIVES = 5;
    static final int BOUND = 2;
    static final int ORDER = 1;
}
