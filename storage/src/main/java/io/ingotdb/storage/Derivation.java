package io.ingotdb.storage;

import org.jspecify.annotations.Nullable;

/**
 * How an index that is never logged is made from a table's rows. Its structure is immutable and only ever gains entries,
 * so it may propose rows that are gone or have changed, and whoever searches it tests each row again.
 *
 * @param <S> the structure, which sessions and forks share
 */
public interface Derivation<S> {
    int index();

    int table();

    /** A structure that was made for a definition that does not equal this one is of no use. */
    Object definition();

    S empty();

    /** Whether two versions of a row are sure to have the same entries. */
    boolean hasSameKeys(@Nullable Object[] before, @Nullable Object[] after);

    /** The structure with entries for more rows, which come in the order of their ids. */
    S with(S structure, RowCursor rows);
}
