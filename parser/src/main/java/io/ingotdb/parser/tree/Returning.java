package io.ingotdb.parser.tree;

import java.util.List;

/** RETURNING, with the items of its {@code WITH (OLD AS o, NEW AS n)} as written, repeats included. */
public record Returning(List<RowAlias> aliases, List<SelectItem> items) {
    /** Another name for OLD, or for NEW. */
    public record RowAlias(boolean old, String name, int position) {}
}
