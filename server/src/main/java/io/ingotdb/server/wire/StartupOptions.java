package io.ingotdb.server.wire;

import io.ingotdb.parser.replication.ReplicationParser;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a start-up packet asks for.
 *
 * @param replication whether the connection is for logical replication
 */
record StartupOptions(
        String user, String database, Map<String, String> settings, int cancelKeyLength, boolean replication) {
    static StartupOptions of(FrontendMessage.Startup startup) {
        Map<String, String> parameters = new LinkedHashMap<>(startup.parameters());
        String user = parameters.remove("user");
        String database = parameters.remove("database");
        String options = parameters.remove("options");
        String replication = parameters.remove("replication");
        if (user == null || user.isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_AUTHORIZATION_SPECIFICATION,
                    "no PostgreSQL user name specified in startup packet");
        }
        Map<String, String> settings = options == null ? new LinkedHashMap<>() : settingsIn(options);
        settings.putAll(parameters);
        return new StartupOptions(
                user,
                database == null || database.isEmpty() ? user : database,
                settings,
                startup.cancelKeyLength(),
                replication != null && isLogical(replication));
    }

    private static boolean isLogical(String replication) {
        if (replication.equals("database")) {
            return true;
        } else if (!(Types.BOOL.read(replication, PlainEnvironment.INSTANCE) instanceof Boolean physical)) {
            throw new SqlException(
                            SqlState.INVALID_PARAMETER_VALUE,
                            "invalid value for parameter \"replication\": \"%s\"",
                            replication)
                    .hint("Valid values are: \"false\", 0, \"true\", 1, \"database\".");
        } else if (physical) {
            throw ReplicationParser.physical();
        }
        return false;
    }

    /** Reads {@code -c name=value} and {@code --name=value}. */
    private static Map<String, String> settingsIn(String options) {
        Map<String, String> settings = new LinkedHashMap<>();
        Iterator<String> words = words(options).iterator();
        while (words.hasNext()) {
            String word = words.next();
            String assignment;
            if (word.equals("-c") && words.hasNext()) {
                assignment = words.next();
            } else if (word.startsWith("-c") || word.startsWith("--")) {
                assignment = word.substring(2);
            } else {
                assignment = "";
            }
            int equals = assignment.indexOf('=');
            if (equals <= 0) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR, "invalid command-line argument for server process: %s", word);
            }
            settings.put(assignment.substring(0, equals).replace('-', '_'), assignment.substring(equals + 1));
        }
        return settings;
    }

    /** Splits at white space, which a backslash escapes. */
    private static List<String> words(String options) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean escaped = false;
        for (char character : (options + "  ").toCharArray()) {
            if (escaped || (character != '\\' && !Character.isWhitespace(character))) {
                word.append(character);
            } else if (character != '\\' && !word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
            escaped = !escaped && character == '\\';
        }
        return words;
    }
}
