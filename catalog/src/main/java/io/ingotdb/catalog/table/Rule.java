package io.ingotdb.catalog.table;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule of a table or view: statements that run beside those that change it, or in their place. OLD, NEW, the condition
 * and the actions share one set of variables, whose ids are below {@code variableCount}.
 */
public record Rule(
        Header header,
        Modification.Command event,
        boolean instead,
        Source.Table oldRow,
        Source.Table newRow,
        @Nullable Expr condition,
        List<Action> actions,
        int variableCount,
        Trigger.Firing firing)
        implements CatalogObject {
    /** One statement. A NOTIFY has its channel and payload, and a query that sends it. */
    public record Action(ResolvedQuery query, @Nullable String channel, String payload) {}

    /** Whether the statement that it fires for never runs. */
    public boolean replaces() {
        return instead && condition == null;
    }

    public Rule withFiring(Trigger.Firing newFiring) {
        return new Rule(header, event, instead, oldRow, newRow, condition, actions, variableCount, newFiring);
    }

    /** With all its trees rewritten. */
    public Rule map(Rewriter rewriter) {
        return new Rule(
                header,
                event,
                instead,
                oldRow.map(rewriter),
                newRow.map(rewriter),
                rewriter.applyOptional(condition),
                Lists.map(actions, each -> new Action(each.query.map(rewriter), each.channel, each.payload)),
                variableCount,
                firing);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.RULE;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.goesWith(Address.of(header.parent()));
        needs.onTrees(this::map);
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of(Key.Space.MEMBER, header.parent()));
    }

    @Override
    public Rule withHeader(Header newHeader) {
        return new Rule(newHeader, event, instead, oldRow, newRow, condition, actions, variableCount, firing);
    }
}
