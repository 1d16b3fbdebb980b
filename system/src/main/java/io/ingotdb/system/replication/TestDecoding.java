package io.ingotdb.system.replication;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.storage.stream.StreamedCommit;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code test_decoding}: a line of text for each change of any table, whatever the publications are. */
final class TestDecoding implements OutputPlugin {
    private static final Set<SqlType> UNQUOTED =
            Set.of(Types.INT2, Types.INT4, Types.INT8, Types.OID, Types.FLOAT4, Types.FLOAT8, Types.NUMERIC);

    /** The last four have nothing to act on: no transaction is empty, comes from elsewhere, shows a rewrite or is sent early. */
    private static final Set<String> OPTIONS = Set.of(
            "include-xids",
            "include-timestamp",
            "force-binary",
            "skip-empty-xacts",
            "only-local",
            "include-rewrites",
            "stream-changes");

    private final SystemContext session;
    private final Output output;
    private final Map<String, Boolean> options = new HashMap<>();

    TestDecoding(SystemContext session, List<Option> written, Output output) {
        this.session = session;
        this.output = output;
        for (Option option : written) {
            String text = option.value() == null ? "on" : option.text();
            if (!OPTIONS.contains(option.name())) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "option \"%s\" = \"%s\" is unknown", option.name(), text);
            } else if (!(Types.BOOL.read(text, session) instanceof Boolean value)) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE,
                        "could not parse value \"%s\" for parameter \"%s\"",
                        text,
                        option.name());
            } else {
                options.put(option.name(), value);
            }
        }
    }

    @Override
    public boolean isBinary() {
        return options.getOrDefault("force-binary", false);
    }

    @Override
    public void begin(StreamedCommit<Catalog> commit) {
        send("BEGIN" + transactionOf(commit));
    }

    @Override
    public void change(Catalog catalog, Event.RowChange change) {
        Relation table = catalog.relation(change.table());
        Environment environment = new HistoricEnvironment(session, catalog);
        @Nullable Object[] oldKey = new RowIdentity(catalog, table).oldKey(change, environment);
        String before = oldKey == null ? null : tuple(catalog, table, oldKey, true, environment);
        String step;
        if (change.after() == null) {
            step = "DELETE:" + (before == null ? " (no-tuple-data)" : before);
        } else {
            String after = tuple(catalog, table, change.after(), false, environment);
            String verb = change.before() == null ? "INSERT:" : "UPDATE:";
            step = verb + (before == null ? "" : " old-key:" + before + " new-tuple:") + after;
        }
        send("table " + qualified(catalog, table, table.name()) + ": " + step);
    }

    @Override
    public void truncate(Catalog catalog, Event.Truncation truncation) {
        List<String> names = Lists.map(
                Lists.map(truncation.tables(), catalog::relation), table -> qualified(catalog, table, table.name()));
        String flags = (truncation.restartIdentity() ? " restart_seqs" : "") + (truncation.cascade() ? " cascade" : "");
        send("table " + String.join(", ", names) + ": TRUNCATE:" + (flags.isEmpty() ? " (no-flags)" : flags));
    }

    @Override
    public void message(Event.Message message, long position) {
        ByteSink out = output.start();
        out.writeUtf8("message: transactional: " + (message.transactional() ? 1 : 0) + " prefix: " + message.prefix()
                + ", sz: " + message.content().length + " content:");
        out.writeBytes(message.content());
        output.send();
    }

    @Override
    public void commit(StreamedCommit<Catalog> commit) {
        boolean timed = options.getOrDefault("include-timestamp", false);
        send("COMMIT" + transactionOf(commit)
                + (timed ? " (at " + Types.TIMESTAMPTZ.format(commit.time(), session) + ")" : ""));
    }

    private String transactionOf(StreamedCommit<Catalog> commit) {
        return options.getOrDefault("include-xids", true)
                ? " " + Integer.toUnsignedString((int) commit.transaction())
                : "";
    }

    private String tuple(
            Catalog catalog, Relation table, @Nullable Object[] row, boolean skipsNulls, Environment environment) {
        StringBuilder text = new StringBuilder();
        for (int position : table.livePositions()) {
            Column column = table.column(position);
            boolean isStored = position < row.length && column.generation() != Column.Generation.VIRTUAL;
            Object value = isStored ? row[position] : null;
            if (value != null || !skipsNulls) {
                text.append(' ').append(Identifiers.quote(column.name()));
                text.append('[').append(typeName(catalog, column.type())).append("]:");
                text.append(value == null ? "null" : literal(column.type(), value, environment));
            }
        }
        return text.toString();
    }

    private static String literal(SqlType type, Object value, Environment environment) {
        if (type.equals(Types.BOOL)) {
            return value.toString();
        }
        String text = type.format(value, environment);
        if (UNQUOTED.contains(type)) {
            return text;
        }
        boolean isBits = type.equals(Types.BIT) || type.equals(Types.VARBIT);
        return (isBits ? "B'" : "'") + text.replace("'", "''") + "'";
    }

    /** The name that the type had then. */
    private String typeName(Catalog catalog, SqlType type) {
        TypeDefinition definition = catalog.definitionOf(type.oid());
        if (definition == null) {
            return type.sqlName();
        } else if (type instanceof ArrayType array) {
            return typeName(catalog, array.element()) + "[]";
        }
        String name = definition.nameOf(type);
        return session.searchPath().contains(definition.header().parent())
                ? Identifiers.quote(name)
                : qualified(catalog, definition, name);
    }

    private static String qualified(Catalog catalog, CatalogObject object, String name) {
        return Identifiers.quote(
                        catalog.get(object.header().parent(), Schema.class).name()) + "." + Identifiers.quote(name);
    }

    private void send(String line) {
        output.start().writeUtf8(line);
        output.send();
    }
}
