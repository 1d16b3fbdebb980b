package io.ingotdb.catalog.tree;

import io.ingotdb.types.collection.Lists;
import java.util.List;

/** Defines a variable as the value of an expression. */
public record Computed(Var variable, Expr value) {
    public static List<Computed> mapAll(List<Computed> definitions, Rewriter rewriter) {
        return Lists.map(definitions, each -> new Computed(rewriter.define(each.variable), rewriter.apply(each.value)));
    }
}
