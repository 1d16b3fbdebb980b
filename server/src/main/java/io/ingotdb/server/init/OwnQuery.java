package io.ingotdb.server.init;

import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.client.Row;
import io.ingotdb.engine.session.Conversation;
import io.ingotdb.engine.session.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A query that the server runs for the program that embeds it, as the superuser. */
public final class OwnQuery extends SilentClient {
    private final List<List<@Nullable String>> rows = new ArrayList<>();
    private int width;

    private OwnQuery() {}

    /** Its one parameter and all its columns are text. */
    public static List<List<@Nullable String>> run(Engine engine, String database, String sql, String parameter) {
        OwnQuery client = new OwnQuery();
        try (Conversation conversation = engine.connect(engine.superuser(), database, Map.of(), client)) {
            conversation.leaveWatch();
            try {
                conversation.parse("", sql, new int[0]);
                conversation.bind("", conversation.statementToBind(""), new Object[] {parameter}, "");
                conversation.execute(conversation.portal(""), 0, client);
                conversation.sync();
            } catch (RuntimeException | VirtualMachineError e) {
                throw conversation.fail(e);
            }
        }
        return client.rows;
    }

    @Override
    public void begin(List<ResultColumn> columns, boolean binaryCursor) {
        width = columns.size();
    }

    @Override
    public void row(Row row) {
        List<@Nullable String> values = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            values.add((String) row.value(i));
        }
        rows.add(values);
    }

    @Override
    public byte @Nullable [] read() {
        return null;
    }
}
