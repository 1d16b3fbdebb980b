package io.ingotdb.parser.replication;

import static java.util.Objects.requireNonNull;

import io.ingotdb.parser.tree.Option;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a {@link ReplicationCommand}. Unlike those of SQL, its keywords are always in capitals. */
public final class ReplicationParser {
    private static final Pattern FIRST_WORD = Pattern.compile("\\s*+(\\w++)");
    private static final Pattern WORD = Pattern.compile("[A-Za-z_\\P{ASCII}][\\w$\\P{ASCII}]*+");
    private static final Pattern QUOTED_NAME = Pattern.compile("(?:\"[^\"]*+\")++");
    private static final Pattern STRING = Pattern.compile("(?:'[^']*+')++");
    private static final Pattern NUMBER = Pattern.compile("\\d++");
    private static final Pattern POSITION = Pattern.compile("\\p{XDigit}{1,8}/\\p{XDigit}{1,8}");

    private static final Map<String, Option> OLDER_OPTIONS = Map.of(
            "EXPORT_SNAPSHOT", option("snapshot", new Option.Text("export")),
            "NOEXPORT_SNAPSHOT", option("snapshot", new Option.Text("nothing")),
            "USE_SNAPSHOT", option("snapshot", new Option.Text("use")),
            "RESERVE_WAL", option("reserve_wal", null),
            "TWO_PHASE", option("two_phase", null));

    private final String text;
    private int at;

    private ReplicationParser(String text, int at) {
        this.text = text;
        this.at = at;
    }

    /** Null if the text does not start as one, and so is SQL. */
    public static @Nullable ReplicationCommand parse(String text) {
        Matcher first = FIRST_WORD.matcher(text);
        if (!first.lookingAt()) {
            return null;
        }
        ReplicationParser in = new ReplicationParser(text, first.end());
        ReplicationCommand command = switch (first.group(1)) {
            case "IDENTIFY_SYSTEM" -> new ReplicationCommand.IdentifySystem();
            case "CREATE_REPLICATION_SLOT" -> in.createSlot();
            case "ALTER_REPLICATION_SLOT" -> new ReplicationCommand.AlterSlot(in.name(), in.options());
            case "READ_REPLICATION_SLOT" -> new ReplicationCommand.ReadSlot(in.name());
            case "DROP_REPLICATION_SLOT" -> new ReplicationCommand.DropSlot(in.name(), in.accept("WAIT"));
            case "START_REPLICATION" -> in.start();
            case "BASE_BACKUP", "TIMELINE_HISTORY", "UPLOAD_MANIFEST" -> throw physical();
            default -> null;
        };
        if (command != null) {
            in.accept(';');
            in.require(in.skipSpace() == text.length());
        }
        return command;
    }

    public static SqlException physical() {
        return SqlException.unsupported("physical replication");
    }

    private ReplicationCommand createSlot() {
        String slot = name();
        boolean temporary = accept("TEMPORARY");
        if (accept("PHYSICAL")) {
            throw physical();
        }
        require(accept("LOGICAL"));
        String plugin = name();
        List<Option> options = new ArrayList<>(optionalOptions());
        if (options.isEmpty()) {
            for (String word = take(WORD); word != null; word = take(WORD)) {
                require(OLDER_OPTIONS.containsKey(word));
                options.add(OLDER_OPTIONS.get(word));
            }
        }
        return new ReplicationCommand.CreateSlot(slot, temporary, plugin, options);
    }

    private ReplicationCommand start() {
        String slot = accept("SLOT") ? name() : null;
        if (slot == null || !accept("LOGICAL")) {
            require(accept("PHYSICAL") || take(POSITION) != null);
            throw physical();
        }
        long position = (Long) Types.PG_LSN.parse(expect(POSITION), PlainEnvironment.INSTANCE);
        return new ReplicationCommand.Start(slot, position, optionalOptions());
    }

    private List<Option> optionalOptions() {
        return text.startsWith("(", skipSpace()) ? options() : List.of();
    }

    private List<Option> options() {
        List<Option> options = new ArrayList<>();
        require(accept('('));
        do {
            options.add(option(name(), value()));
        } while (accept(','));
        require(accept(')'));
        return options;
    }

    private Option.@Nullable Value value() {
        if (text.startsWith(",", skipSpace()) || text.startsWith(")", at)) {
            return null;
        }
        String number = take(NUMBER);
        if (number != null) {
            return new Option.Numeral(number);
        }
        String string = take(STRING);
        return new Option.Text(string != null ? unquoted(string) : name());
    }

    private String name() {
        String quoted = take(QUOTED_NAME);
        return quoted != null ? unquoted(quoted) : expect(WORD).toLowerCase(Locale.ROOT);
    }

    private static String unquoted(String token) {
        String quote = token.substring(0, 1);
        return token.substring(1, token.length() - 1).replace(quote + quote, quote);
    }

    private static Option option(String name, Option.@Nullable Value value) {
        return new Option(name, value, SqlException.NO_POSITION);
    }

    private boolean accept(String keyword) {
        int before = at;
        if (keyword.equals(take(WORD))) {
            return true;
        }
        at = before;
        return false;
    }

    private boolean accept(char symbol) {
        boolean found = skipSpace() < text.length() && text.charAt(at) == symbol;
        if (found) {
            at++;
        }
        return found;
    }

    private String expect(Pattern token) {
        String found = take(token);
        require(found != null);
        return requireNonNull(found);
    }

    private @Nullable String take(Pattern token) {
        Matcher matcher = token.matcher(text).region(skipSpace(), text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    /** Returns where the next token starts. */
    private int skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "syntax error");
        }
    }
}
