package io.ingotdb.catalog;

import io.ingotdb.catalog.object.Header;

/** A fact that changes no result. It is kept so that the system catalogs and dumps give back what was declared. */
public record Remark(Header header, int column, Topic topic, String text) implements Annotation {
    /** What the text is. */
    public enum Topic {
        COMMENT,
        STORAGE,
        COMPRESSION,
        STATISTICS_TARGET,
        REPLICA_IDENTITY,
        CLUSTERED,
        COST,
        ROWS,
        PARALLEL,
        LEAKPROOF,
        /** The oid of a relation's or database's tablespace, where that is not the default. */
        TABLESPACE,
        /** What a superuser has written to the system catalogs: that an index is not to be read, or not to be written. */
        NOT_VALID,
        NOT_READY,
        /** Likewise a relation's size in pages, and how many of them are all visible. Its rows are under {@link #ROWS}. */
        PAGES,
        VISIBLE_PAGES,
        /** The C function that a routine is another name for, and the library that has it unless it is built in. */
        SYMBOL,
        LIBRARY
    }

    @Override
    public Remark withHeader(Header newHeader) {
        return new Remark(newHeader, column, topic, text);
    }
}
