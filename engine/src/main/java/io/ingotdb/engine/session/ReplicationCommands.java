package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Role;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.client.ResultSink;
import io.ingotdb.engine.replication.ChangeSender;
import io.ingotdb.engine.replication.StreamChannel;
import io.ingotdb.executor.runtime.SenderProgress;
import io.ingotdb.parser.replication.ReplicationCommand;
import io.ingotdb.parser.replication.ReplicationParser;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.storage.IsolationLevel;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.stream.ReplicationSlots;
import io.ingotdb.system.replication.Slots;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The commands of a replication connection. Where PostgreSQL reports a misuse as an internal error, they have the SQLSTATE that fits. */
final class ReplicationCommands {
    private static final long TIMELINE = 1;

    private final Session session;
    private final StreamChannel channel;
    private final Slots slots;

    /** Holds the snapshot that the last command exported. */
    private @Nullable Transaction<Catalog> exporter;

    private volatile @Nullable ChangeSender sender;

    /** Fails unless the role may open a replication connection, and the server has room for one more. */
    ReplicationCommands(Session session, StreamChannel channel) {
        this.session = session;
        this.channel = channel;
        slots = new Slots(session, session.pid());
        int most = session.values().integer("max_wal_senders");
        if (!session.authorityOf(session.identity.loggedIn()).has(Role.Attribute.REPLICATION)) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to start WAL sender")
                    .detail("Only roles with the REPLICATION attribute may start a WAL sender process.");
        } else if (Lists.filter(session.engine.sessions(), each -> each.sender() != null)
                        .size()
                >= most) {
            throw new SqlException(
                    SqlState.TOO_MANY_CONNECTIONS,
                    "number of requested standby connections exceeds \"max_wal_senders\" (currently %s)",
                    most);
        }
    }

    SenderProgress progress() {
        ChangeSender running = sender;
        return running == null ? SenderProgress.IDLE : running.progress();
    }

    /** Takes the connection's next query. Null if it is SQL. */
    @Nullable
    ReplicationCommand recognise(String text) {
        releaseSnapshot();
        return ReplicationParser.parse(text);
    }

    /** An exported snapshot lasts until the connection's next command, or its end. */
    void releaseSnapshot() {
        if (exporter != null) {
            exporter.rollback();
            exporter = null;
        }
    }

    /** @param sink takes the tag of a COPY, which comes before that of its command */
    Result run(ReplicationCommand command, ResultSink sink) {
        if (command instanceof ReplicationCommand.CreateSlot create) {
            return create(create);
        } else if (command instanceof ReplicationCommand.AlterSlot alter) {
            return alter(alter);
        } else if (command instanceof ReplicationCommand.ReadSlot read) {
            return read(read.slot());
        } else if (command instanceof ReplicationCommand.DropSlot drop) {
            slots.drop(drop.slot(), drop.waits());
            return StoredResult.of("DROP_REPLICATION_SLOT");
        } else if (command instanceof ReplicationCommand.Start start) {
            stream(start);
            sink.complete("COPY 0");
            return StoredResult.of("START_REPLICATION");
        }
        return oneRow(
                "IDENTIFY_SYSTEM",
                List.of(
                        ResultColumn.text("systemid"),
                        ResultColumn.of("timeline", Types.INT8),
                        ResultColumn.text("xlogpos"),
                        ResultColumn.text("dbname")),
                Long.toString(session.engine.systemIdentifier()),
                TIMELINE,
                format(session.engine.slots().end()),
                session.databaseName());
    }

    private Result create(ReplicationCommand.CreateSlot create) {
        OptionList options = optionsOf(create.options(), Set.of("snapshot", "two_phase", "failover"));
        String snapshot = Objects.requireNonNullElse(options.text("snapshot"), "export");
        LongSupplier start = switch (snapshot) {
            case "export" -> exportingStart();
            case "use" -> usingStart();
            case "nothing" -> session.engine.slots()::end;
            default ->
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE,
                        "unrecognized value for CREATE_REPLICATION_SLOT option \"snapshot\": \"%s\"",
                        snapshot);
        };
        long position = slots.create(
                create.slot(), create.plugin(), create.temporary(), options.isOn("failover", false), start);
        String exported = exporter == null ? null : exporter.exportSnapshot(exporter.snapshot());
        return oneRow(
                "CREATE_REPLICATION_SLOT",
                Lists.map(
                        List.of("slot_name", "consistent_point", "snapshot_name", "output_plugin"), ResultColumn::text),
                create.slot(),
                format(position),
                exported,
                create.plugin());
    }

    private LongSupplier exportingStart() {
        if (session.transactions.isInBlock()) {
            throw new SqlException(
                    SqlState.ACTIVE_SQL_TRANSACTION,
                    "CREATE_REPLICATION_SLOT ... (SNAPSHOT 'export') must not be called inside a transaction");
        }
        return () -> {
            exporter = session.database.store.begin(session.locks, IsolationLevel.REPEATABLE_READ);
            return exporter.snapshotAtEndOfStream();
        };
    }

    private LongSupplier usingStart() {
        Transactions transactions = session.transactions;
        String command = "CREATE_REPLICATION_SLOT ... (SNAPSHOT 'use') ";
        if (!transactions.isInBlock()) {
            throw new SqlException(
                    SqlState.NO_ACTIVE_SQL_TRANSACTION, "%smust be called inside a transaction", command);
        }
        String fault = null;
        if (transactions.modes().level() != IsolationLevel.REPEATABLE_READ) {
            fault = "must be called in REPEATABLE READ isolation mode transaction";
        } else if (!transactions.isReadOnly()) {
            fault = "must be called in a read-only transaction";
        } else if (transactions.current().hasSnapshot()) {
            fault = "must be called before any query";
        } else if (transactions.hasSavepoints()) {
            fault = "must not be called in a subtransaction";
        }
        if (fault != null) {
            throw new SqlException(SqlState.ACTIVE_SQL_TRANSACTION, "%s%s", command, fault);
        }
        return () -> {
            long position = transactions.current().snapshotAtEndOfStream();
            transactions.beginQuery();
            return position;
        };
    }

    private Result alter(ReplicationCommand.AlterSlot alter) {
        OptionList options = optionsOf(alter.options(), Set.of("two_phase", "failover"));
        slots.alter(alter.slot(), options.has("failover") ? options.isOn("failover", false) : null);
        return StoredResult.of("ALTER_REPLICATION_SLOT");
    }

    /** The command is for physical slots, so all that it can report is that there is none. */
    private Result read(String name) {
        if (Lists.any(
                session.engine.slots().list(), status -> status.slot().name().equals(name))) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "cannot use READ_REPLICATION_SLOT with a logical replication slot");
        }
        return oneRow(
                "READ_REPLICATION_SLOT",
                List.of(
                        ResultColumn.text("slot_type"),
                        ResultColumn.text("restart_lsn"),
                        ResultColumn.of("restart_tli", Types.INT8)),
                null,
                null,
                null);
    }

    /** It runs outside any transaction, so that no timeout of one applies. */
    private void stream(ReplicationCommand.Start start) {
        session.transactions.refuseInBlock("START_REPLICATION");
        session.transactions.commit();
        try (ReplicationSlots<Catalog>.Held held = slots.open(start.slot())) {
            ChangeSender started = new ChangeSender(session, held, start, channel, session.interrupts::check);
            sender = started;
            started.run();
        } finally {
            sender = null;
        }
    }

    private static OptionList optionsOf(List<Option> written, Set<String> known) {
        OptionList options = new OptionList(written);
        for (Option option : written) {
            if (!known.contains(option.name())) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "unrecognized option: %s", option.name());
            }
        }
        if (options.isOn("two_phase", false)) {
            throw Slots.twoPhaseUnsupported();
        }
        return options;
    }

    private String format(long position) {
        return Types.PG_LSN.format(position, session);
    }

    private static Result oneRow(String tag, List<ResultColumn> columns, @Nullable Object... values) {
        return StoredResult.of(columns, List.<@Nullable Object[]>of(values), tag);
    }
}
