package io.ingotdb.engine.client;

import java.util.List;

/** Takes the results of statements as they are made. */
public interface ResultSink {
    /** Comes before the rows of a statement that returns rows, even if there are none. */
    void begin(List<ResultColumn> columns, boolean binaryCursor);

    void row(Row row);

    /** Ends a statement, with its command tag. */
    void complete(String tag);

    /** There was no statement in the text. */
    void empty();
}
