package io.ingotdb.catalog.tree;

import java.util.List;

/** A statement that reads or changes rows. */
public sealed interface ResolvedQuery extends Relational permits Select, Modification {
    List<CommonTable> with();

    /** The select list, or the RETURNING list; hidden entries come last. */
    List<Target> targets();

    default List<Target> columns() {
        List<Target> targets = targets();
        int visible = targets.size();
        while (visible > 0 && targets.get(visible - 1).hidden()) {
            visible--;
        }
        return targets.subList(0, visible);
    }

    @Override
    ResolvedQuery map(Rewriter rewriter);
}
