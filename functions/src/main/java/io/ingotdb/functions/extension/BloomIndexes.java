package io.ingotdb.functions.extension;

import io.ingotdb.catalog.index.IndexMethod;

/** {@code bloom}. Its options are checked and recorded, and change no search. */
final class BloomIndexes {
    private BloomIndexes() {}

    static Bundle bundle() {
        return new Bundle("bloom", "1.0", "bloom access method - signature file based index")
                .forSuperusers()
                .indexMethod(IndexMethod.BLOOM, (options, type, modifier) -> check(new IndexOptions(options)));
    }

    private static void check(IndexOptions options) {
        options.requireOnly(name -> name.matches("length|col([1-9]|[12][0-9]|3[0-2])"));
        for (String name : options.written().keySet()) {
            options.integer(name, 1, 1, name.equals("length") ? 4096 : 4095);
        }
    }
}
