package io.ingotdb.executor.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes a structure that can only be built whole into one that can grow. New entries become a layer of their own, which is
 * merged with those before it until each is over twice the size of the next. So there are few layers, an entry is merged
 * only a few times, and the large layers stay shared with older versions. (Bentley and Saxe's logarithmic method.)
 */
record Layers<L extends Layers.Layer<L>>(List<L> all) {
    interface Layer<L> {
        int size();

        L mergedWith(L other);
    }

    static <L extends Layer<L>> Layers<L> none() {
        return new Layers<L>(List.of());
    }

    Layers<L> with(L added) {
        if (added.size() == 0) {
            return this;
        }
        List<L> layers = new ArrayList<>(all);
        L last = added;
        while (!layers.isEmpty() && layers.get(layers.size() - 1).size() / 2 <= last.size()) {
            last = layers.remove(layers.size() - 1).mergedWith(last);
        }
        layers.add(last);
        return new Layers<>(layers);
    }
}
