package io.ingotdb.engine.plan;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.executor.query.OutputColumn;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.Field;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A query whose names and types are resolved. Its plans are made when it is run. */
public final class AnalysedQuery {
    private final ResolvedStatement resolved;
    private final Premises premises;
    private final @Nullable List<ResultColumn> columns;
    private final @Nullable List<Field> fields;
    private final Variants plans = new Variants();

    /** Where the cache has it, so that its plans count towards the bound. */
    private volatile PlanCache.@Nullable Key key;

    private AnalysedQuery(ResolvedStatement resolved, Premises premises) {
        this.resolved = resolved;
        this.premises = premises;
        ResolvedQuery query = resolved.query();
        boolean returnsRows = query instanceof Select || !query.targets().isEmpty();
        List<OutputColumn> outputs = OutputColumn.of(query);
        columns = returnsRows ? Lists.map(outputs, AnalysedQuery::describe) : null;
        fields = returnsRows
                ? Lists.map(outputs, column -> new Field(column.name(), column.type(), column.modifier()))
                : null;
    }

    public static AnalysedQuery of(PlanningSession session, Supplier<ResolvedStatement> analyser) {
        return Premises.gather(session, premises -> new AnalysedQuery(analyser.get(), premises));
    }

    public ResolvedStatement resolved() {
        return resolved;
    }

    /** Null if it returns no rows. */
    public @Nullable List<ResultColumn> columns() {
        return columns;
    }

    /** The columns with their own types, domains included. */
    public @Nullable List<Field> fields() {
        return fields;
    }

    public boolean isCurrent(PlanningSession session) {
        return premises.holdFor(session);
    }

    boolean isShareable() {
        return premises.isShareable();
    }

    /** Puts something that holds this analysis into the cache, if other sessions may use it. */
    public void share(PlanningSession session, PlanCache.Key place, Cached holder) {
        if (premises.isShareable() && place.text().length() <= PlanCache.LONGEST_TEXT) {
            key = place;
            session.plans().keep(place, holder);
        }
    }

    /** A plan that suits the session, for which this analysis must be current. */
    public Plan plan(PlanningSession session) {
        Plan plan = plans.find(Plan.class, session);
        if (plan != null) {
            return plan;
        }
        plan = Premises.gather(session, own -> new Plan(this, own, session));
        PlanCache.Key place = key;
        if (place != null && plan.isShareable()) {
            plans.add(plan);
            session.plans().charge(place, plan.estimatedBytes());
        }
        return plan;
    }

    /** Locks the relations that the query names, as analysing it does in PostgreSQL. */
    public void lockRelations(PlanningSession session) {
        int written =
                resolved.query() instanceof Modification change ? change.table().relation() : 0;
        resolved.query().map(Trees.referring((relation, variables) -> {
            if (relation >= CatalogObject.FIRST_USER_OID) {
                session.transaction()
                        .lockRelation(
                                relation, relation == written ? LockMode.ROW_EXCLUSIVE : LockMode.ACCESS_SHARE, true);
            }
        }));
    }

    private static ResultColumn describe(OutputColumn column) {
        ModifiedType base = new ModifiedType(column.type(), column.modifier()).base();
        return new ResultColumn(
                column.name(),
                base.type(),
                base.modifier(),
                column.table(),
                column.table() == 0 ? 0 : column.position() + 1);
    }
}
