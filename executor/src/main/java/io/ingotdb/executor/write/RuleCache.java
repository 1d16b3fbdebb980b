package io.ingotdb.executor.write;

import io.ingotdb.executor.runtime.ExecutionContext;
import java.util.HashMap;
import java.util.Map;

/** Keeps the compiled rules of tables, so that a statement that runs often does not compile them each time. */
public final class RuleCache {
    private final ExecutionContext session;
    private final Map<Integer, TableRules> rules = new HashMap<>();

    public RuleCache(ExecutionContext session) {
        this.session = session;
    }

    TableRules of(int table) {
        TableRules known = rules.get(table);
        if (known == null) {
            known = new TableRules(session, session.catalog().relation(table));
            rules.put(table, known);
        }
        return known;
    }
}
