package io.ingotdb.catalog.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Searches and rewrites that go through a whole expression or query, subqueries included. */
public final class Trees {
    private Trees() {}

    /** A rewriter that changes nothing, and shows every node to the visitor, parents first. */
    public static Rewriter visiting(Consumer<Expr> visitor) {
        return new Rewriter() {
            @Override
            public Expr apply(Expr expression) {
                visitor.accept(expression);
                expression.map(this);
                return expression;
            }
        };
    }

    /** A rewriter that changes nothing, and tells of each relation that is read or written, with the variables of its columns. */
    public static Rewriter referring(BiConsumer<Integer, List<Var>> listener) {
        return new Rewriter() {
            @Override
            public Expr apply(Expr expression) {
                return expression.map(this);
            }

            @Override
            public void refer(int relation, List<Var> columns) {
                listener.accept(relation, columns);
            }
        };
    }

    /** A rewriter that replaces the outermost nodes for which the function has a replacement. */
    public static Rewriter replacing(Function<Expr, @Nullable Expr> replacement) {
        return new Rewriter() {
            @Override
            public Expr apply(Expr expression) {
                Expr replaced = replacement.apply(expression);
                return replaced != null ? replaced : expression.map(this);
            }
        };
    }

    /** A rewriter that replaces the variables with the given ids. */
    public static Rewriter substituting(Map<Integer, ? extends Expr> values) {
        return replacing(expression -> expression instanceof Var variable ? values.get(variable.id()) : null);
    }

    /** A rewriter that gives every variable a new id, where it is defined and where it is used. */
    public static Rewriter renumbering(IntUnaryOperator newId) {
        return new Rewriter() {
            @Override
            public Expr apply(Expr expression) {
                return expression instanceof Var variable ? define(variable) : expression.map(this);
            }

            @Override
            public Var define(Var variable) {
                return variable.withId(newId.applyAsInt(variable.id()));
            }
        };
    }

    public static boolean contains(Expr expression, Predicate<Expr> test) {
        boolean[] found = {false};
        new Rewriter() {
            @Override
            public Expr apply(Expr node) {
                found[0] = found[0] || test.test(node);
                if (!found[0]) {
                    node.map(this);
                }
                return node;
            }
        }.apply(expression);
        return found[0];
    }

    /** The ids of the variables that an expression uses and that none of its subqueries defines. */
    public static BitSet freeVariables(Expr expression) {
        FreeVariables finder = new FreeVariables();
        finder.apply(expression);
        return finder.result();
    }

    public static BitSet freeVariables(Relational query) {
        FreeVariables finder = new FreeVariables();
        query.map(finder);
        return finder.result();
    }

    /** The volatility of the most volatile part of an expression. */
    public static Volatility volatility(Expr expression) {
        Volatility[] most = {Volatility.IMMUTABLE};
        visiting(node -> {
                    if (node.ownVolatility().compareTo(most[0]) > 0) {
                        most[0] = node.ownVolatility();
                    }
                })
                .apply(expression);
        return most[0];
    }

    public static boolean isVolatile(Expr expression) {
        return volatility(expression) == Volatility.VOLATILE;
    }

    public static boolean returnsSet(Expr expression) {
        if (expression instanceof Expr.Call call && call.callee().returnsSet()) {
            return true;
        }
        return !(expression instanceof Expr.Subquery)
                && children(expression).stream().anyMatch(Trees::returnsSet);
    }

    /** The expressions one level down. */
    public static List<Expr> children(Expr expression) {
        List<Expr> children = new ArrayList<>();
        expression.map(child -> {
            children.add(child);
            return child;
        });
        return children;
    }

    private static final class FreeVariables implements Rewriter {
        private final BitSet used = new BitSet();
        private final BitSet defined = new BitSet();

        @Override
        public Expr apply(Expr expression) {
            if (expression instanceof Var variable) {
                used.set(variable.id());
            } else {
                expression.map(this);
            }
            return expression;
        }

        @Override
        public Var define(Var variable) {
            defined.set(variable.id());
            return variable;
        }

        BitSet result() {
            used.andNot(defined);
            return used;
        }
    }
}
