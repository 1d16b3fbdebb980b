package io.ingotdb.catalog.tree;

import io.ingotdb.types.collection.Lists;
import java.util.List;

/** An entry of a select list or RETURNING list. A hidden one exists only to be sorted or compared by. */
public record Target(String name, Var variable, Expr value, boolean hidden) {
    public static List<Target> mapAll(List<Target> targets, Rewriter rewriter) {
        return Lists.map(
                targets,
                each -> new Target(each.name, rewriter.define(each.variable), rewriter.apply(each.value), each.hidden));
    }

    public Target withValue(Expr newValue) {
        return new Target(
                name,
                new Var(variable.id(), newValue.type(), newValue.modifier(), variable.collation()),
                newValue,
                hidden);
    }
}
