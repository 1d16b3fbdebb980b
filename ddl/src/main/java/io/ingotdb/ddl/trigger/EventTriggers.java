package io.ingotdb.ddl.trigger;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.EventTrigger;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.planner.resolve.RoutineFinder;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** CREATE and ALTER EVENT TRIGGER. */
public record EventTriggers(Editor editor) {
    private static final Set<ObjectKind> OF_SERVER = Set.of(
            ObjectKind.DATABASE,
            ObjectKind.ROLE,
            ObjectKind.TABLESPACE,
            ObjectKind.EVENT_TRIGGER,
            ObjectKind.PARAMETER);

    private static final Set<String> OTHER_TAGS = Set.of(
            "COMMENT",
            "GRANT",
            "REVOKE",
            "SECURITY LABEL",
            "REINDEX",
            "SELECT INTO",
            "CREATE TABLE AS",
            "REFRESH MATERIALIZED VIEW",
            "DROP OWNED",
            "ALTER DEFAULT PRIVILEGES",
            "IMPORT FOREIGN SCHEMA",
            "LOGIN");

    /** Whether event triggers fire for the statements with a tag. They do not for what all databases share, nor for themselves. */
    public static boolean fireFor(String tag) {
        ObjectKind kind = kindIn(tag);
        return OTHER_TAGS.contains(tag) || (kind != null && !OF_SERVER.contains(kind));
    }

    /** For a statement such as COMMENT or GRANT, whose tag does not say what it is about. */
    public static boolean fireFor(ObjectKind subject) {
        return !OF_SERVER.contains(subject);
    }

    private static @Nullable ObjectKind kindIn(String tag) {
        for (ObjectKind kind : ObjectKind.values()) {
            for (String verb : List.of("CREATE ", "ALTER ", "DROP ")) {
                if (tag.equals(verb + kind.keywords())) {
                    return kind;
                }
            }
        }
        return null;
    }

    public void create(RoutineDefinition.CreateEventTrigger create) {
        editor.requireSuperuser("create event trigger \"" + create.name() + "\"");
        EventTrigger.Event event = Arrays.stream(EventTrigger.Event.values())
                .filter(each -> each.sqlName().equals(create.event()))
                .findAny()
                .orElseThrow(() ->
                        new SqlException(SqlState.SYNTAX_ERROR, "unrecognized event name \"%s\"", create.event()));
        List<String> tags = tags(create.filters());
        if (event == EventTrigger.Event.LOGIN && !tags.isEmpty()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "tag filtering is not supported for login event triggers");
        }
        new Naming(editor).claimInDatabase(Key.Space.EVENT_TRIGGER, ObjectClass.EVENT_TRIGGER, create.name(), false);
        Routine function = new RoutineFinder(editor.session).function(create.function(), List.of());
        if (!function.returnType().equals(Types.EVENT_TRIGGER)) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "function %s must return type event_trigger",
                    create.function());
        }
        editor.put(
                new EventTrigger(editor.header(0, create.name()), event, function.oid(), Trigger.Firing.ORIGIN, tags));
    }

    public void alter(RoutineDefinition.AlterEventTrigger alter) {
        Lookup lookup = new Lookup(editor);
        EventTrigger trigger = (EventTrigger)
                lookup.owned(LockMode.EXCLUSIVE, () -> lookup.find(ObjectKind.EVENT_TRIGGER, alter.trigger()));
        editor.put(trigger.withFiring(Trigger.Firing.valueOf(alter.firing().name())));
    }

    private static List<String> tags(List<Option> filters) {
        List<String> tags = new ArrayList<>();
        for (Option filter : filters) {
            if (!filter.name().equals("tag")) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "unrecognized filter variable \"%s\"", filter.name());
            } else if (!tags.isEmpty()) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "filter variable \"tag\" specified more than once");
            }
            for (String written : ((Option.Words) requireNonNull(filter.value())).words()) {
                String tag = written.toUpperCase(Locale.ROOT);
                if (!fireFor(tag)) {
                    throw kindIn(tag) != null
                            ? new SqlException(
                                    SqlState.FEATURE_NOT_SUPPORTED, "event triggers are not supported for %s", written)
                            : new SqlException(
                                    SqlState.SYNTAX_ERROR,
                                    "filter value \"%s\" not recognized for filter variable \"tag\"",
                                    written);
                }
                tags.add(tag);
            }
        }
        return List.copyOf(tags);
    }
}
