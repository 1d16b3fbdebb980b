package io.ingotdb.server.fuzz;

import io.ingotdb.engine.session.Conversation;
import io.ingotdb.engine.session.Engine;
import io.ingotdb.server.init.SilentClient;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;

/** COPY FROM, through a session. The first byte chooses the options, and the size of the pieces that arrive. */
public final class CopyTarget {
    private static final List<String> OPTIONS = List.of(
            "FORMAT text",
            "FORMAT csv",
            "FORMAT binary",
            "FORMAT csv, HEADER match, QUOTE '''', ESCAPE '\\'",
            "DELIMITER '|', NULL '', DEFAULT 'D', HEADER",
            "FORMAT csv, FORCE_NULL (a), FORCE_NOT_NULL (b), ON_ERROR ignore",
            "ENCODING 'LATIN1'",
            "FORMAT csv, ENCODING 'SJIS'",
            "FORMAT auto",
            "FORMAT auto, REJECTS refused");
    private static final Sender SENDER = new Sender();
    private static final Conversation SESSION = new Engine(
                    new Engine.Options("postgres", "postgres", Map.of(), (password, iterations) -> password, null))
            .connect("postgres", "postgres", Map.of(), SENDER);

    static {
        SESSION.query("CREATE TABLE t (a int, b text DEFAULT 'none', c text[])", SENDER);
    }

    private CopyTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            SENDER.data = new ByteArrayInputStream(input, 1, input.length - 1);
            SENDER.piece = 1 + (input[0] >> 3 & 31);
            Fuzzing.allowRefusal(() -> SESSION.query(
                    "BEGIN; COPY t FROM STDIN (" + OPTIONS.get((input[0] & 0xFF) % OPTIONS.size()) + ")", SENDER));
            SESSION.fail(new SqlException(SqlState.QUERY_CANCELED, "the rows are not wanted"));
            SESSION.query("ROLLBACK", SENDER);
        }
    }

    private static final class Sender extends SilentClient {
        ByteArrayInputStream data;
        int piece;

        @Override
        public byte[] read() {
            byte[] bytes = new byte[Math.min(piece, data.available())];
            return data.read(bytes, 0, bytes.length) > 0 ? bytes : null;
        }
    }
}
