package io.ingotdb.server.init;

import io.ingotdb.engine.client.TransactionState;
import io.ingotdb.engine.monitor.StartupProgress;
import io.ingotdb.engine.session.Conversation;
import io.ingotdb.engine.session.Engine;
import io.ingotdb.parser.ScriptSplitter;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Runs a script in a session of its own, one statement at a time as psql would, and stops at the first error. */
public final class ScriptRunner {
    private ScriptRunner() {}

    /** Throws an error whose message starts with the script's name and the line. */
    public static void run(Engine engine, String database, Script script) {
        ScriptSplitter splitter = new ScriptSplitter(script.text());
        ScriptClient client = new ScriptClient(script.name());
        StartupProgress progress = new StartupProgress(
                engine.settings(), "init script", () -> "at " + script.name() + ":" + splitter.line());
        try (Conversation conversation = engine.connect(engine.superuser(), database, Map.of(), client)) {
            while (runNext(conversation, client, splitter, script.name())) {
                conversation.becomeIdle();
            }
            if (conversation.state() != TransactionState.IDLE) {
                throw new SqlException(
                        SqlState.ACTIVE_SQL_TRANSACTION,
                        "%s: the script ends inside a transaction, without COMMIT",
                        script.name());
            }
        } finally {
            progress.stop();
        }
    }

    private static boolean runNext(
            Conversation conversation, ScriptClient client, ScriptSplitter splitter, String name) {
        String sql = "";
        try {
            ScriptSplitter.Piece piece = splitter.next(conversation.settings().dialect);
            if (piece != null) {
                sql = piece.sql();
                client.copyData = piece.copyData();
                conversation.query(sql, client);
            }
            return piece != null;
        } catch (RuntimeException | VirtualMachineError e) {
            SqlException error = conversation.fail(e);
            String before = sql.substring(0, Math.max(0, Math.min(error.position(), sql.length())));
            long line = splitter.line()
                    + before.chars().filter(character -> character == '\n').count();
            String detail = error.fields().containsKey(ErrorField.DETAIL)
                    ? ": " + error.fields().get(ErrorField.DETAIL)
                    : "";
            throw new SqlException(error.code(), name + ":" + line + ": " + error.message() + detail);
        }
    }

    /** Discards results, logs warnings, and answers COPY with the data that follows the statement. */
    private static final class ScriptClient extends SilentClient {
        private final String name;

        @Nullable
        String copyData;

        ScriptClient(String name) {
            this.name = name;
        }

        @Override
        public void notice(Notice notice) {
            if (notice.severity() == Notice.Severity.WARNING) {
                LoggerFactory.getLogger(ScriptRunner.class).warn("{}: {}", name, notice.message());
            }
        }

        @Override
        public byte @Nullable [] read() {
            byte[] data = copyData == null ? null : copyData.getBytes(StandardCharsets.UTF_8);
            copyData = null;
            return data;
        }
    }
}
