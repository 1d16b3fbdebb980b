package io.ingotdb.storage.durable;

import io.ingotdb.storage.IndexLayout;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * The stored form of what the store does not look into: catalogs and values. It is used by several threads at once, and
 * later releases must read what it writes.
 */
public interface StoreCodec<C> {
    /** The catalog that a checkpoint's catalog is written as a change of. */
    C emptyCatalog();

    /** Writes the difference that a commit's edits made, so that the edits themselves need no stored form. */
    void writeCatalogChange(C before, C after, DataOutput out) throws IOException;

    C readCatalogChange(C before, DataInput in) throws IOException;

    /** Writes a column's value, of a row or of an index key. */
    void writeValue(Object value, DataOutput out) throws IOException;

    Object readValue(C catalog, DataInput in) throws IOException;

    /** The layout of an index that the catalog has. */
    IndexLayout layoutOf(C catalog, int indexId);
}
