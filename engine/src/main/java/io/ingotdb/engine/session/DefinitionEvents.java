package io.ingotdb.engine.session;

import io.ingotdb.catalog.Annotation;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.EventTrigger;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.ddl.trigger.EventTriggers;
import io.ingotdb.executor.runtime.DefinitionLog;
import io.ingotdb.parser.tree.AccessDefinition;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.UserTypeDefinition;
import io.ingotdb.planner.resolve.Names;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fires a session's event triggers around the statements that change definitions. */
final class DefinitionEvents {
    private final Session session;

    /** The logs of the running statements, innermost first. A trigger's function may run definitions of its own. */
    private final Deque<DefinitionLog> running = new ArrayDeque<>();

    DefinitionEvents(Session session) {
        this.session = session;
    }

    boolean areWanted(Statement statement, String tag) {
        if (EventTrigger.in(session.catalog()).isEmpty() || !session.values().isOn("event_triggers")) {
            return false;
        }
        ObjectKind subject = subjectOf(statement);
        return EventTriggers.fireFor(tag) && (subject == null || EventTriggers.fireFor(subject));
    }

    /** The log that is being written. Null while only triggers run. */
    @Nullable
    DefinitionLog open() {
        DefinitionLog log = running.peek();
        return log == null || log.event != null ? null : log;
    }

    @Nullable
    DefinitionLog firing() {
        return running.stream().filter(log -> log.event != null).findFirst().orElse(null);
    }

    /** The elements of CREATE SCHEMA are part of its one event. */
    <T extends @Nullable Object> T around(Statement statement, String tag, Supplier<T> work) {
        DefinitionLog outer = open();
        DefinitionLog log = outer != null ? outer : new DefinitionLog(tag);
        running.push(log);
        try {
            if (outer == null) {
                fire(log, EventTrigger.Event.DDL_COMMAND_START);
            }
            Catalog before = session.catalog();
            int first = log.commands.size();
            T result = work.get();
            log.commands.addAll(first, commands(statement, tag, before, log));
            if (outer == null) {
                if (!log.dropped.isEmpty()) {
                    fire(log, EventTrigger.Event.SQL_DROP);
                }
                fire(log, EventTrigger.Event.DDL_COMMAND_END);
            }
            return result;
        } finally {
            running.pop();
        }
    }

    void beforeRewrite(Relation table, int reason) {
        DefinitionLog log = open();
        if (log != null) {
            log.rewrittenTable = table.oid();
            log.rewriteReason = reason;
            fire(log, EventTrigger.Event.TABLE_REWRITE);
        }
    }

    /** In a transaction of its own, before the client is let in. */
    void login() {
        if (Lists.any(EventTrigger.in(session.catalog()), each -> each.event() == EventTrigger.Event.LOGIN)
                && session.values().isOn("event_triggers")) {
            session.transactions.current();
            fire(new DefinitionLog("LOGIN"), EventTrigger.Event.LOGIN);
            session.transactions.commit();
        }
    }

    private void fire(DefinitionLog log, EventTrigger.Event event) {
        String role = session.setting("session_replication_role");
        List<EventTrigger> due = EventTrigger.in(session.catalog()).stream()
                .filter(each -> each.event() == event
                        && each.firing().appliesUnder(role)
                        && (each.tags().isEmpty() || each.tags().contains(log.tag)))
                .sorted(Comparator.comparing(EventTrigger::name))
                .toList();
        log.event = event;
        try {
            due.forEach(trigger -> session.routines().fire(trigger, log.tag));
        } finally {
            log.event = null;
        }
    }

    /** Takes what has been written since the last command, and tells it as the commands that PostgreSQL would have run. */
    private List<DefinitionLog.Command> commands(Statement statement, String tag, Catalog before, DefinitionLog log) {
        List<CatalogObject> written = log.written.stream()
                .map(session.catalog()::find)
                .filter(Objects::nonNull)
                .toList();
        log.written.clear();
        if (statement instanceof AccessDefinition.Grant grant) {
            return List.of(new DefinitionLog.Command(tag, null, grant.kind().keywords()));
        } else if (statement instanceof Definition.Drop || statement instanceof AccessDefinition.DropOwned) {
            return List.of();
        }
        List<CatalogObject> made = Lists.filter(written, each -> !before.has(each.oid()));
        List<DefinitionLog.Command> commands = new ArrayList<>();
        Address subject = subject(statement, written);
        List<CatalogObject> sequences = Lists.filter(
                made, each -> each instanceof Sequence && (subject == null || each.oid() != subject.oid()));
        sequences.forEach(each -> commands.add(command("CREATE SEQUENCE", Address.of(each.oid()))));
        if (subject != null) {
            commands.add(command(tag, subject));
        }
        if (subject != null && statement instanceof RelationDefinition.CreateTable) {
            Lists.filter(made, Index.class::isInstance)
                    .forEach(each -> commands.add(command("CREATE INDEX", Address.of(each.oid()))));
            if (Lists.any(
                    made, each -> each instanceof Constraint key && key.rule() instanceof Constraint.ForeignKey)) {
                commands.add(command("ALTER TABLE", subject));
            }
        }
        sequences.forEach(each -> commands.add(command("ALTER SEQUENCE", Address.of(each.oid()))));
        return commands;
    }

    /** What the statement is about: the relation that it alters, or else the first thing that it wrote. */
    private @Nullable Address subject(Statement statement, List<CatalogObject> written) {
        if (statement instanceof RelationDefinition.AlterTable alter) {
            CatalogObject table = new Names(session).findRelation(alter.table().name());
            return table == null ? null : Address.of(table.oid());
        } else if (written.isEmpty()) {
            return null;
        }
        CatalogObject first = written.get(0);
        if (first instanceof Annotation annotation) {
            return Address.of(first.header().parent(), annotation.column());
        } else if (statement instanceof Definition.Rename rename
                && rename.member() != null
                && first instanceof Relation table) {
            return Address.of(table.oid(), table.position(rename.newName()));
        }
        return Address.of(
                statement instanceof UserTypeDefinition.AlterDomain && first.holder() != 0
                        ? first.holder()
                        : first.oid());
    }

    private static DefinitionLog.Command command(String tag, Address object) {
        return new DefinitionLog.Command(tag, object, "");
    }

    private static @Nullable ObjectKind subjectOf(Statement statement) {
        if (statement instanceof Definition.Comment comment) {
            return comment.kind();
        } else if (statement instanceof Definition.SecurityLabel label) {
            return label.kind();
        }
        return statement instanceof AccessDefinition.Grant grant ? grant.kind() : null;
    }
}
