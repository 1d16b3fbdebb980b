package io.ingotdb.executor.copy;

import io.ingotdb.types.DomainType;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Utf8;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one format. */
interface RowReader {
    /** Stands for a value that the data leaves to the column's default. */
    Object DEFAULT = new Object();

    int LONGEST_QUOTATION = 100;

    /** Fills in a value for each copied column. Returns false at the end of the data. */
    boolean read(@Nullable Object[] values);

    /** Where the reader is, for the context of an error: the line, and the column if it is in one. */
    String place();

    /** SQL NULL, or the rejection of a domain that does not allow it. */
    static @Nullable Object nullOf(SqlType type, Environment environment) {
        return type instanceof DomainType domain ? environment.checkDomain(domain, null) : null;
    }

    /** A value or a line, as the context of an error shows it. */
    static String quotation(@Nullable String text) {
        if (text == null) {
            return "null input";
        }
        String shown = Utf8.truncate(text, LONGEST_QUOTATION);
        return '"' + shown + (shown.length() < text.length() ? "...\"" : "\"");
    }
}
