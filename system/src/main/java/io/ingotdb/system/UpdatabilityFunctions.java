package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.planner.build.UpdatableViews;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which statements can change a relation, as {@code information_schema} reports it. */
final class UpdatabilityFunctions {
    private static final Map<Trigger.Event, Integer> EVENT_BITS =
            Map.of(Trigger.Event.UPDATE, 4, Trigger.Event.INSERT, 8, Trigger.Event.DELETE, 16);

    private static final int ALL_EVENTS = 28;

    private UpdatabilityFunctions() {}

    @Builtin(value = "pg_relation_is_updatable(regclass, bool) -> int4", stable = true)
    static int updatableEvents(SystemContext session, int oid, boolean withTriggers) {
        return events(session.catalog(), oid, withTriggers, null);
    }

    @Builtin(value = "pg_column_is_updatable(regclass, int2, bool) -> bool", stable = true)
    static boolean columnIsUpdatable(SystemContext session, int oid, int number, boolean withTriggers) {
        int needed = bit(Trigger.Event.UPDATE) | bit(Trigger.Event.DELETE);
        return number > 0 && (events(session.catalog(), oid, withTriggers, List.of(number - 1)) & needed) == needed;
    }

    /** @param columns the positions of which one at least must be writable; null for all */
    private static int events(Catalog catalog, int oid, boolean withTriggers, @Nullable List<Integer> columns) {
        if (!(catalog.find(oid) instanceof Relation view) || view.kind() != Relation.Kind.VIEW) {
            return catalog.find(oid) instanceof Relation table && table.isTable() ? ALL_EVENTS : 0;
        }
        int own = ownEvents(catalog, oid, withTriggers);
        Source.Table base = baseOf(catalog, view);
        if (base == null) {
            return own;
        }
        List<Integer> below = new ArrayList<>();
        for (int position : view.livePositions()) {
            int stored = base.binding()
                    .columns()
                    .indexOf(requireNonNull(view.query())
                            .query()
                            .targets()
                            .get(position)
                            .value());
            if (stored >= 0 && (columns == null || columns.contains(position))) {
                below.add(stored);
            }
        }
        return own
                | (events(catalog, base.relation(), withTriggers, below)
                        & (below.isEmpty() ? bit(Trigger.Event.DELETE) : ALL_EVENTS));
    }

    private static Source.@Nullable Table baseOf(Catalog catalog, Relation view) {
        Select query = (Select) requireNonNull(view.query()).query();
        return UpdatableViews.obstacle(catalog, query) == null
                ? (Source.Table) query.from().get(0)
                : null;
    }

    /** What a view's own rules, and its triggers if they count, carry out. */
    private static int ownEvents(Catalog catalog, int view, boolean withTriggers) {
        int events = 0;
        for (Rule rule : catalog.members(view, Rule.class)) {
            events |= rule.replaces() ? bit(Trigger.Event.valueOf(rule.event().name())) : 0;
        }
        for (Trigger trigger : catalog.members(view, Trigger.class)) {
            if (withTriggers && trigger.timing() == Trigger.Timing.INSTEAD_OF) {
                for (Trigger.Event event : trigger.events()) {
                    events |= bit(event);
                }
            }
        }
        return events;
    }

    private static int bit(Trigger.Event event) {
        return EVENT_BITS.getOrDefault(event, 0);
    }
}
