package io.ingotdb.system.replication;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.storage.stream.StreamedCommit;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.Environment;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code pgoutput}: decides which messages of the logical replication protocol a transaction makes, by the reader's publications. */
final class PgOutput implements OutputPlugin {
    private final SystemContext session;
    private final PgOutputOptions options;
    private final PgOutputWriter writer;

    /** The transaction whose Begin is held back, so that one with nothing to publish is not sent at all. */
    private @Nullable StreamedCommit<Catalog> unannounced;

    private @Nullable View view;
    private final Set<String> missedPublications = new HashSet<>();

    /** What has been worked out under one catalog. */
    private record View(
            Catalog catalog,
            Environment environment,
            List<Publication> publications,
            Map<Integer, PublishedRelation> tables,
            Set<Integer> described) {}

    PgOutput(SystemContext session, PgOutputOptions options, Output output) {
        this.session = session;
        this.options = options;
        writer = new PgOutputWriter(output, session, options.binary());
    }

    @Override
    public boolean isBinary() {
        return true;
    }

    @Override
    public void begin(StreamedCommit<Catalog> commit) {
        unannounced = commit;
    }

    /** An update that takes a row into the filtered set is sent as an insert, and one that takes it out as a delete. */
    @Override
    public void change(Catalog catalog, Event.RowChange change) {
        View current = viewOf(catalog);
        PublishedRelation relation = relation(current, change.table());
        Trigger.Event event = eventOf(change);
        if (!relation.publishes(event)) {
            return;
        }
        @Nullable Object[] oldKey = relation.identity.oldKey(change, current.environment());
        @Nullable Object[] before = oldKey == null ? null : relation.inTarget(oldKey);
        @Nullable Object[] after = change.after() == null ? null : relation.inTarget(change.after());
        boolean sendsBefore = before != null && relation.admits(event, before);
        boolean sendsAfter = after != null && relation.admits(event, after);
        if (!sendsBefore && !sendsAfter) {
            return;
        }
        char kind;
        if (!sendsAfter) {
            kind = PgOutputWriter.DELETE;
        } else if (event == Trigger.Event.INSERT || (before != null && !sendsBefore)) {
            kind = PgOutputWriter.INSERT;
        } else {
            kind = PgOutputWriter.UPDATE;
        }
        announce();
        describe(current, relation);
        writer.change(
                kind, catalog, relation, sendsBefore ? before : null, sendsAfter ? after : null, current.environment());
    }

    @Override
    public void truncate(Catalog catalog, Event.Truncation truncation) {
        View current = viewOf(catalog);
        List<Integer> tables = new ArrayList<>();
        for (int table : truncation.tables()) {
            PublishedRelation relation = relation(current, table);
            // To truncate a partition is not to truncate the table that it is published as.
            if (relation.publishes(Trigger.Event.TRUNCATE) && !relation.isViaRoot()) {
                announce();
                describe(current, relation);
                tables.add(table);
            }
        }
        if (!tables.isEmpty()) {
            writer.truncate(new Event.Truncation(tables, truncation.cascade(), truncation.restartIdentity()));
        }
    }

    @Override
    public void message(Event.Message message, long position) {
        if (options.messages()) {
            announce();
            writer.message(message, position);
        }
    }

    @Override
    public void commit(StreamedCommit<Catalog> commit) {
        if (unannounced == null) {
            writer.commit(commit);
        }
        unannounced = null;
    }

    private static Trigger.Event eventOf(Event.RowChange change) {
        if (change.before() == null) {
            return Trigger.Event.INSERT;
        }
        return change.after() == null ? Trigger.Event.DELETE : Trigger.Event.UPDATE;
    }

    private void announce() {
        if (unannounced != null) {
            writer.begin(unannounced);
            unannounced = null;
        }
    }

    private void describe(View current, PublishedRelation relation) {
        if (current.described().add(relation.target.oid())) {
            writer.describe(current.catalog(), relation);
        }
    }

    private PublishedRelation relation(View current, int table) {
        Catalog catalog = current.catalog();
        return current.tables()
                .computeIfAbsent(
                        table,
                        oid -> new PublishedRelation(session, catalog, catalog.relation(oid), current.publications()));
    }

    @SuppressWarnings("ReferenceEquality") // A catalog that has not changed is the same object.
    private View viewOf(Catalog catalog) {
        if (view == null || view.catalog() != catalog) {
            view = new View(
                    catalog,
                    new HistoricEnvironment(session, catalog),
                    publicationsIn(catalog),
                    new HashMap<>(),
                    new HashSet<>());
        }
        return view;
    }

    private List<Publication> publicationsIn(Catalog catalog) {
        List<Publication> found = new ArrayList<>();
        for (String name : options.publications()) {
            Publication publication = catalog.named(Key.Space.PUBLICATION, name, Publication.class);
            if (publication != null) {
                found.add(publication);
            } else if (missedPublications.add(name)) {
                session.notice(Notice.warning(
                                SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                                "skipped loading publication \"" + name + "\"")
                        .with(ErrorField.DETAIL, "The publication does not exist at this point in the WAL.")
                        .with(ErrorField.HINT, "Create the publication if it does not exist."));
            }
        }
        return found;
    }
}
