package io.ingotdb.catalog.tree;

/** An operation that must handle every kind of expression. */
public interface ExprVisitor<R> {
    R variable(Var node);

    R constant(Expr.Constant node);

    R parameter(Expr.Parameter node);

    R placeholder(Expr.Placeholder node);

    R call(Expr.Call node);

    R cast(Expr.Cast node);

    R comparison(Expr.Comparison node);

    R logical(Expr.Logical node);

    R not(Expr.Not node);

    R is(Expr.Is node);

    R pairwise(Expr.Pairwise node);

    R conditional(Expr.Case node);

    R choice(Expr.Choice node);

    R array(Expr.ArrayOf node);

    R row(Expr.RowOf node);

    R field(Expr.FieldOf node);

    R subscript(Expr.Subscript node);

    R collate(Expr.Collate node);

    R subquery(Expr.Subquery node);
}
