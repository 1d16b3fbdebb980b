package io.ingotdb.executor.write;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.executor.runtime.ExecutionContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The compiled rules of the tables that a session writes to. All its statements share them, until the catalog changes. */
@SuppressWarnings("ReferenceEquality") // A catalog that has not changed is the same object.
final class RuleCache {
    /** Routines that run as their owners, or with settings of their own, make a session go back and forth between a few. */
    private static final int MOST_CIRCUMSTANCES = 8;

    private static final class OfSession {
        final List<RuleCache> caches = new ArrayList<>();
    }

    private final ExecutionContext session;
    private final Authority authority;
    private final Map<String, String> settings;
    private final Map<Integer, TableRules> rules = new HashMap<>();

    /** Null once it has rules from two versions of the catalog, and so serves only the statements that have it. */
    private @Nullable Catalog catalog;

    private RuleCache(ExecutionContext session) {
        this.session = session;
        authority = session.authority();
        settings = session.settings().current().planning;
        catalog = session.catalog();
    }

    static RuleCache current(ExecutionContext session) {
        List<RuleCache> caches = session.state(OfSession.class, OfSession::new).caches;
        Catalog catalog = session.catalog();
        for (int i = caches.size() - 1; i >= 0; i--) {
            if (caches.get(i).catalog != catalog) {
                caches.remove(i);
            } else if (caches.get(i).suitsRoleAndSettings()) {
                return caches.get(i);
            }
        }
        if (caches.size() == MOST_CIRCUMSTANCES) {
            caches.remove(0);
        }
        RuleCache cache = new RuleCache(session);
        caches.add(cache);
        return cache;
    }

    TableRules of(int table) {
        TableRules known = rules.get(table);
        if (known == null) {
            if (session.catalog() != catalog || !suitsRoleAndSettings()) {
                catalog = null;
            }
            known = new TableRules(session, session.catalog().relation(table));
            rules.put(table, known);
        }
        return known;
    }

    private boolean suitsRoleAndSettings() {
        return session.authority().equals(authority)
                && session.settings().current().planning.equals(settings);
    }
}
