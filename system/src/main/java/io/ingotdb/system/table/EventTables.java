package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.EventTrigger;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.system.CatalogNumbers;
import io.ingotdb.system.StoredTree;
import java.util.ArrayList;
import java.util.List;

/** The system tables of rules and event triggers. */
record EventTables(Scan scan) {
    /** A row of {@code pg_rewrite}. PostgreSQL keeps a view's query as a rule, and tools find what a view depends on through it. */
    private record Rewrite(
            int oid,
            String name,
            int relation,
            char event,
            Trigger.Firing firing,
            boolean instead,
            String condition,
            String actions) {}

    Listing<Rewrite> rules() {
        return new Listing<Rewrite>(this::rewrites)
                .notNull("oid", "oid", Rewrite::oid)
                .notNull("rulename", "name", Rewrite::name)
                .notNull("ev_class", "oid", Rewrite::relation)
                .notNull("ev_type", "char", Rewrite::event)
                .notNull("ev_enabled", "char", each -> each.firing.name().charAt(0))
                .notNull("is_instead", "bool", Rewrite::instead)
                .notNull("ev_qual", "pg_node_tree", Rewrite::condition)
                .notNull("ev_action", "pg_node_tree", Rewrite::actions);
    }

    private List<Rewrite> rewrites() {
        List<Rewrite> rows = new ArrayList<>();
        for (Relation view : scan.catalog().all(Relation.class, each -> each.query() != null)) {
            rows.add(new Rewrite(
                    CatalogNumbers.ruleOid(view.oid()),
                    "_RETURN",
                    view.oid(),
                    '1',
                    Trigger.Firing.ORIGIN,
                    true,
                    StoredTree.NONE,
                    StoredTree.ofQuery(requireNonNull(view.query()).query())));
        }
        for (Rule rule : scan.catalog().all(Rule.class)) {
            char event = switch (rule.event()) {
                case UPDATE -> '2';
                case INSERT -> '3';
                default -> '4';
            };
            String tree = StoredTree.text(StoredTree.Kind.BODY, rule);
            rows.add(new Rewrite(
                    rule.oid(),
                    rule.name(),
                    rule.holder(),
                    event,
                    rule.firing(),
                    rule.instead(),
                    rule.condition() == null ? StoredTree.NONE : tree,
                    tree));
        }
        return rows;
    }

    Listing<EventTrigger> eventTriggers() {
        return new Listing<EventTrigger>(() -> EventTrigger.in(scan.catalog()))
                .notNull("oid", "oid", EventTrigger::oid)
                .notNull("evtname", "name", EventTrigger::name)
                .notNull("evtevent", "name", each -> each.event().sqlName())
                .notNull("evtowner", "oid", each -> each.header().owner())
                .notNull("evtfoid", "oid", EventTrigger::function)
                .notNull("evtenabled", "char", each -> each.firing().name().charAt(0))
                .nullable("evttags", "text[]", each -> Listing.unlessEmpty(each.tags()));
    }
}
