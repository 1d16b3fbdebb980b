package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.Query.SetOperator;
import io.ingotdb.parser.tree.SortKey;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TableReference;
import io.ingotdb.parser.tree.With;
import io.ingotdb.types.SqlException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Whole queries: WITH, set operations, and the clauses that order, limit and lock their result. */
public final class Queries {
    /** The LIMIT and OFFSET of a query, or their standard spellings. */
    private record Limits(
            @Nullable Expression offset, @Nullable Expression count, boolean withTies) {
        static final Limits NONE = new Limits(null, null, false);
    }

    private Queries() {}

    static Query query(Tokens in) {
        return query(in, with(in));
    }

    /** The rest of a query whose WITH clause has been read. */
    static Query query(Tokens in, @Nullable With with) {
        in.descend();
        Query query = withClauses(in, with, unions(in));
        in.ascend();
        return query;
    }

    /** A SELECT without its first word, which is what PL/pgSQL takes for an expression. */
    public static Query afterSelect(Tokens in) {
        return withClauses(in, null, Query.of(Selects.select(in, in.position())));
    }

    static Query parenthesized(Tokens in) {
        in.expect("(");
        Query query = query(in);
        in.expect(")");
        return query;
    }

    static boolean atParenthesized(Tokens in) {
        return in.at("(") && isQueryAhead(in, 1);
    }

    /** Whether a query starts here that is more than one in parentheses, which could also be an expression. */
    static boolean atUnparenthesized(Tokens in) {
        return in.at("(") ? atParenthesized(in) && continuesQuery(in.peek(afterClosing(in, 1))) : startsQuery(in, 0);
    }

    /**
     * Whether the tokens from the given distance to the unmatched closing parenthesis are a query. Opening parentheses
     * alone do not tell: {@code (SELECT 1) + 1} and {@code (SELECT 1) UNION SELECT 2} differ only after the first closes.
     */
    private static boolean isQueryAhead(Tokens in, int from) {
        int next = from;
        while (in.peek(next).is("(")) {
            if (++next > Tokens.MAX_DEPTH) {
                throw in.tooDeep();
            }
        }
        if (!startsQuery(in, next)) {
            return false;
        }
        for (int open = next - from; open > 0; open--) {
            next = afterClosing(in, next);
            if (!in.peek(next).is(")") && !continuesQuery(in.peek(next))) {
                return false;
            }
        }
        return true;
    }

    private static int afterClosing(Tokens in, int from) {
        int next = from;
        for (int depth = 1; depth > 0 && in.peek(next).kind() != Token.Kind.END; next++) {
            depth += in.peek(next).nesting();
        }
        return next;
    }

    private static boolean startsQuery(Tokens in, int distance) {
        return switch (in.peek(distance).symbol()) {
            case "select", "with", "table" -> true;
            case "values" -> {
                Token next = in.peek(distance + 1);
                yield next.is("(") || (in.extendedSyntax() && (next.isNumber() || next.is("cast")));
            }
            default -> false;
        };
    }

    static boolean continuesQuery(Token token) {
        return switch (token.symbol()) {
            case "union", "intersect", "except", "order", "limit", "offset", "fetch", "for" -> true;
            default -> false;
        };
    }

    private static Query unions(Tokens in) {
        Query left = intersections(in);
        while (in.at("union") || in.at("except")) {
            int position = in.position();
            SetOperator operator = in.next().is("union") ? SetOperator.UNION : SetOperator.EXCEPT;
            left = Query.of(new Query.SetOperation(operator, all(in), left, intersections(in), position));
        }
        return left;
    }

    private static Query intersections(Tokens in) {
        Query left = operand(in);
        while (in.at("intersect")) {
            int position = in.next().start();
            left = Query.of(new Query.SetOperation(SetOperator.INTERSECT, all(in), left, operand(in), position));
        }
        return left;
    }

    private static boolean all(Tokens in) {
        return !in.accept("distinct") && in.accept("all");
    }

    private static Query operand(Tokens in) {
        int position = in.position();
        if (in.accept("select")) {
            return Query.of(Selects.select(in, position));
        }
        if (in.accept("values")) {
            return Query.of(new Query.Values(in.list(Queries::valuesRow), position));
        }
        if (in.accept("table")) {
            TableReference table = Names.table(in);
            FromItem from = new FromItem.Table(
                    table.name(), table.only(), null, null, table.name().position());
            return Query.of(Nodes.select(List.of(new Expression.Star(List.of(), position)), List.of(from), position));
        }
        return parenthesized(in);
    }

    private static List<Expression> valuesRow(Tokens in) {
        return in.extendedSyntax() && !in.at("(")
                ? List.of(Expressions.expression(in))
                : Expressions.parenthesizedList(in);
    }

    private static Query withClauses(Tokens in, @Nullable With with, Query inner) {
        if (with == null && !continuesQuery(in.peek())) {
            return inner;
        }
        List<SortKey> orderBy = Ordering.orderBy(in);
        boolean lockingFirst = in.at("for");
        List<Query.Locking> locking = new ArrayList<>(inner.locking());
        addLocking(in, locking);
        int limitPosition = in.position();
        Limits limits = limits(in);
        if (!lockingFirst) {
            addLocking(in, locking);
        }
        if (!orderBy.isEmpty() && !inner.orderBy().isEmpty()) {
            throw repeated("ORDER BY", orderBy.get(0).expression().position());
        }
        Query query = new Query(
                once("WITH", inner.with(), with, With::position),
                inner.body(),
                orderBy.isEmpty() ? inner.orderBy() : orderBy,
                once("OFFSET", inner.offset(), limits.offset(), Expression::position),
                once("LIMIT", inner.limit(), limits.count(), Expression::position),
                inner.withTies() || limits.withTies(),
                List.copyOf(locking));
        if (limits.withTies()) {
            checkTies(query, limitPosition);
        }
        return query;
    }

    private static <T> @Nullable T once(
            String clause, @Nullable T inner, @Nullable T outer, ToIntFunction<T> position) {
        if (inner != null && outer != null) {
            throw repeated(clause, position.applyAsInt(outer));
        }
        return inner == null ? outer : inner;
    }

    private static SqlException repeated(String clause, int position) {
        return Refusals.invalid("multiple " + clause + " clauses not allowed", position);
    }

    private static void checkTies(Query query, int position) {
        if (query.orderBy().isEmpty()) {
            throw Refusals.invalid("WITH TIES cannot be specified without ORDER BY clause", position);
        }
        for (Query.Locking locking : query.locking()) {
            if (locking.waitPolicy() == Query.WaitPolicy.SKIP_LOCKED) {
                throw Refusals.invalid("SKIP LOCKED and WITH TIES options cannot be used together", position);
            }
        }
    }

    private static Limits limits(Tokens in) {
        Expression offset = offset(in);
        Limits count = count(in);
        return new Limits(offset == null ? offset(in) : offset, count.count(), count.withTies());
    }

    private static @Nullable Expression offset(Tokens in) {
        Expression offset = Expressions.after(in, "offset");
        if (offset != null && (in.at("row") || in.at("rows"))) {
            in.next();
        }
        return offset;
    }

    private static Limits count(Tokens in) {
        int position = in.position();
        if (in.accept("limit")) {
            Expression count = in.at("all") ? Nodes.nullLiteral(in.next().start()) : Expressions.expression(in);
            if (in.at(",")) {
                throw Refusals.invalid("LIMIT #,# syntax is not supported", position)
                        .hint("Use separate LIMIT and OFFSET clauses.");
            }
            return new Limits(null, count, false);
        }
        if (!in.accept("fetch")) {
            return Limits.NONE;
        }
        in.either("first", "next");
        Expression count;
        if (in.at("row") || in.at("rows")) {
            count = Nodes.integer(1, position);
        } else {
            count = in.atSignedNumber() ? Options.numberLiteral(in) : Primaries.primary(in);
        }
        in.either("row", "rows");
        boolean withTies = in.acceptPhrase("with", "ties");
        if (!withTies) {
            in.expect("only");
        }
        return new Limits(null, count, withTies);
    }

    private static void addLocking(Tokens in, List<Query.Locking> locking) {
        while (in.accept("for") && !in.acceptPhrase("read", "only")) {
            Query.LockStrength strength;
            if (in.acceptPhrase("no", "key", "update")) {
                strength = Query.LockStrength.NO_KEY_UPDATE;
            } else if (in.acceptPhrase("key", "share")) {
                strength = Query.LockStrength.KEY_SHARE;
            } else {
                strength = in.either("update", "share") ? Query.LockStrength.UPDATE : Query.LockStrength.SHARE;
            }
            List<QualifiedName> tables = in.accept("of") ? in.list(Names::relation) : List.of();
            Query.WaitPolicy policy = Query.WaitPolicy.WAIT;
            if (in.accept("nowait")) {
                policy = Query.WaitPolicy.NOWAIT;
            } else if (in.acceptPhrase("skip", "locked")) {
                policy = Query.WaitPolicy.SKIP_LOCKED;
            }
            locking.add(new Query.Locking(strength, tables, policy));
        }
    }

    static @Nullable With with(Tokens in) {
        int position = in.position();
        if (!in.accept("with")) {
            return null;
        }
        boolean recursive = in.at("recursive") && in.peek(1).isName() && in.accept("recursive");
        in.descend();
        List<With.CommonTable> tables = in.list(Queries::commonTable);
        in.ascend();
        return new With(recursive, tables, position);
    }

    private static With.CommonTable commonTable(Tokens in) {
        int position = in.position();
        String name = in.name();
        List<String> columns = Names.optionalColumns(in);
        in.expect("as");
        With.Materialization materialization = With.Materialization.DEFAULT;
        if (in.accept("materialized")) {
            materialization = With.Materialization.ALWAYS;
        } else if (in.acceptPhrase("not", "materialized")) {
            materialization = With.Materialization.NEVER;
        }
        in.expect("(");
        Statement statement = DataChanges.preparable(in);
        in.expect(")");
        return new With.CommonTable(name, columns, materialization, statement, search(in), cycle(in), position);
    }

    private static With.@Nullable Search search(Tokens in) {
        int position = in.position();
        if (!in.accept("search")) {
            return null;
        }
        boolean breadthFirst = in.either("breadth", "depth");
        in.expect("first", "by");
        List<String> columns = in.list(Tokens::name);
        in.expect("set");
        return new With.Search(breadthFirst, columns, in.name(), position);
    }

    private static With.@Nullable Cycle cycle(Tokens in) {
        int position = in.position();
        if (!in.accept("cycle")) {
            return null;
        }
        List<String> columns = in.list(Tokens::name);
        in.expect("set");
        String markColumn = in.name();
        Expression markValue = Nodes.bool(true, position);
        Expression markDefault = Nodes.bool(false, position);
        if (in.accept("to")) {
            markValue = Primaries.primary(in);
            in.expect("default");
            markDefault = Primaries.primary(in);
        }
        in.expect("using");
        return new With.Cycle(columns, markColumn, markValue, markDefault, in.name(), position);
    }
}
