package io.ingotdb.server.init;

import io.ingotdb.engine.client.Client;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.client.ResultSink;
import io.ingotdb.engine.client.Row;
import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.types.Notice;
import java.util.List;

/** A client inside the server, which discards all that it is sent. A subclass supplies the data for COPY. */
public abstract class SilentClient implements Client, ResultSink, CopyChannel {
    @Override
    public void notice(Notice notice) {}

    @Override
    public CopyChannel copyChannel() {
        return this;
    }

    @Override
    public void wake() {}

    @Override
    public void begin(List<ResultColumn> columns, boolean binaryCursor) {}

    @Override
    public void row(Row row) {}

    @Override
    public void complete(String tag) {}

    @Override
    public void empty() {}

    @Override
    public void beginInput(boolean binary, int columns) {}

    @Override
    public void beginOutput(boolean binary, int columns) {}

    @Override
    public void write(byte[] data, int length) {}

    @Override
    public void endOutput() {}
}
