package io.ingotdb.executor.copy;

import io.ingotdb.planner.deparse.Deparser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the cells of a file are.
 *
 * @param skipped how many lines come before the header, or before the data if there is none
 * @param header null if there is none
 * @param width how many cells a usual record has, less any at its end that are always empty
 */
record FileLayout(
        FileText file,
        char delimiter,
        char quote,
        long skipped,
        @Nullable List<String> header,
        int width,
        Records.Mark data) {
    /** A new walk over the records of the data. */
    Records records() {
        return new Records(file.text(), delimiter, quote, data);
    }

    /** The options that would give this layout. */
    List<String> asOptions() {
        return List.of(
                "ENCODING " + Deparser.literal(file.encoding()),
                "DELIMITER " + (delimiter == '\t' ? "E'\\t'" : Deparser.literal(String.valueOf(delimiter))),
                "SKIP " + skipped,
                "HEADER " + (header != null));
    }
}
