package io.ingotdb.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A transaction's catalog edits, newest first, and what they make of one committed catalog.
 *
 */
record CatalogDraft<C>(@Nullable Edits<C> edits, C base, C result) {
    record Edits<C>(CatalogEdit<C> last, @Nullable Edits<C> earlier) {}

    static <C> CatalogDraft<C> of(C committed) {
        return new CatalogDraft<>(null, committed, committed);
    }

    CatalogDraft<C> with(CatalogEdit<C> edit) {
        return new CatalogDraft<>(new Edits<>(edit, edits), base, edit.applyTo(result));
    }

    CatalogDraft<C> rebasedOn(C committed) {
        if (committed == base) {
            return this;
        }
        C rebased = committed;
        for (CatalogEdit<C> edit : inOrder()) {
            rebased = edit.applyTo(rebased);
        }
        return new CatalogDraft<>(edits, committed, rebased);
    }

    List<CatalogEdit<C>> inOrder() {
        List<CatalogEdit<C>> list = new ArrayList<>();
        for (Edits<C> link = edits; link != null; link = link.earlier()) {
            list.add(link.last());
        }
        Collections.reverse(list);
        return list;
    }

    boolean editsAny(IntPredicate test) {
        Edits<C> link = edits;
        while (link != null && !test.test(link.last().oid())) {
            link = link.earlier();
        }
        return link != null;
    }
}
