package io.ingotdb.storage.durable;

import io.ingotdb.storage.CatalogEdit;
import io.ingotdb.storage.IndexLayout;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * The stored form of what the store does not look into: catalogs and values. It is used by several threads at once, and
 * later releases must read what it writes.
 */
public interface StoreCodec<C> {
    /** A catalog without objects. */
    C emptyCatalog();

    /** The edits that make one catalog from another. */
    List<CatalogEdit<C>> difference(C from, C to);

    /** Writes edits. It may leave out those that later ones undo. */
    void writeEdits(List<CatalogEdit<C>> edits, DataOutput out) throws IOException;

    List<CatalogEdit<C>> readEdits(C before, DataInput in) throws IOException;

    /** Writes a column's value, of a row or of an index key. */
    void writeValue(Object value, DataOutput out) throws IOException;

    Object readValue(C catalog, DataInput in) throws IOException;

    /** The layout of an index that the catalog has. */
    IndexLayout layoutOf(C catalog, int indexId);
}
