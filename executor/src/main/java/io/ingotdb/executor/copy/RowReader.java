package io.ingotdb.executor.copy;

import io.ingotdb.types.DomainType;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one format. */
interface RowReader {
    /** Stands for a value that the data leaves to the column's default. */
    Object DEFAULT = new Object();

    /** Fills in a value for each copied column. Returns false at the end of the data. */
    boolean read(@Nullable Object[] values);

    /** Where the reader is, for the context of an error: the line, and the column if it is in one. */
    String place();

    /** How many rows ON_ERROR has left out. */
    default long skipped() {
        return 0;
    }

    /** SQL NULL, or the rejection of a domain that does not allow it. */
    static @Nullable Object nullOf(SqlType type, Environment environment) {
        return type instanceof DomainType domain ? environment.checkDomain(domain, null) : null;
    }
}
