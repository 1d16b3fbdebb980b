package io.ingotdb.executor.write;

import io.ingotdb.catalog.index.OperatorClass;
import io.ingotdb.catalog.index.OperatorClassRegistry;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.extension.Bundle;
import io.ingotdb.functions.extension.Bundles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses a row whose key in a derived index cannot be computed, or is one that PostgreSQL could not put in its index. */
final class KeyLimits {
    private record Limited(IndexKeys keys, int part, Bundle.KeyLimit limit) {}

    private final List<Limited> limited = new ArrayList<>(0);
    private final List<IndexKeys> computed = new ArrayList<>(0);

    KeyLimits(ExecutionContext session, List<Index> derived) {
        for (Index index : derived) {
            IndexKeys keys = new IndexKeys(index, session);
            if (keys.hasExpressions()) {
                computed.add(keys);
            }
            for (int i = 0; i < index.parts().size(); i++) {
                OperatorClass used = OperatorClassRegistry.of(
                        session.catalog(), index, index.parts().get(i));
                Bundle.KeyLimit limit = used == null ? null : Bundles.limitOf(used);
                if (limit != null) {
                    limited.add(new Limited(keys, i, limit));
                }
            }
        }
    }

    void check(@Nullable Object[] row) {
        for (int i = 0; i < computed.size(); i++) {
            computed.get(i).keyOf(row);
        }
        for (int i = 0; i < limited.size(); i++) {
            Limited each = limited.get(i);
            Object key = each.keys.covers(row) ? each.keys.parts(row)[each.part] : null;
            if (key != null) {
                each.limit.check(each.keys.index().parts().get(each.part).classOptions(), key);
            }
        }
    }
}
