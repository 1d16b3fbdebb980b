package io.ingotdb.server.wire;

import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.client.ResultSink;
import io.ingotdb.engine.client.Row;
import io.ingotdb.protocol.FieldDescription;
import io.ingotdb.protocol.Format;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends the results of statements, and stops taking rows while the client is behind. */
final class ResultWriter implements ResultSink {
    private static final int LARGEST_KEPT_BUFFER = 1 << 20;
    private static final List<Format> ALL_BINARY = List.of(Format.BINARY);

    private final Wire wire;
    private final ValueCodec codec;
    private final Runnable afterStatement;
    private final Runnable checkInterrupt;
    private ByteSink values = new ByteSink();
    private List<ResultColumn> columns = List.of();
    private List<Format> formats = List.of();
    private boolean simple;

    ResultWriter(Wire wire, Environment environment, Runnable afterStatement) {
        this.wire = wire;
        this.afterStatement = afterStatement;
        codec = new ValueCodec(wire, environment);
        checkInterrupt = environment::checkInterrupt;
    }

    /** For the simple protocol, where each result comes with its description. */
    ResultWriter forQuery() {
        simple = true;
        return this;
    }

    ResultWriter forPortal(List<Format> resultFormats) {
        simple = false;
        formats = resultFormats;
        return this;
    }

    /** Sends a RowDescription, or NoData for null. */
    void describe(@Nullable List<ResultColumn> described, List<Format> resultFormats) {
        if (described == null) {
            wire.out.noData();
            return;
        }
        List<FieldDescription> fields = new ArrayList<>(described.size());
        for (ResultColumn column : described) {
            SqlType type = column.type().wireType();
            int modifier = type.equals(column.type()) ? column.modifier() : SqlType.NO_MODIFIER;
            fields.add(new FieldDescription(
                    column.name(),
                    column.table(),
                    column.number(),
                    type.oid(),
                    type.length(),
                    modifier,
                    Format.at(resultFormats, fields.size())));
        }
        wire.out.rowDescription(fields);
    }

    @Override
    public void begin(List<ResultColumn> resultColumns, boolean binaryCursor) {
        columns = resultColumns;
        if (simple) {
            formats = binaryCursor ? ALL_BINARY : List.of();
            describe(columns, formats);
        }
    }

    @Override
    public void row(Row row) {
        values.clear();
        for (int i = 0; i < columns.size(); i++) {
            Object value = row.value(i);
            if (value == null) {
                values.writeInt(-1);
            } else {
                int mark = values.beginLength();
                codec.write(columns.get(i).type(), value, Format.at(formats, i), values);
                values.endLength(mark);
            }
        }
        wire.out.dataRow(columns.size(), values.array(), values.size());
        if (values.size() > LARGEST_KEPT_BUFFER) {
            values = new ByteSink();
        }
        wire.awaitRoom(checkInterrupt);
    }

    @Override
    public void complete(String tag) {
        wire.out.commandComplete(tag);
        afterStatement.run();
    }

    @Override
    public void empty() {
        wire.out.emptyQueryResponse();
    }
}
