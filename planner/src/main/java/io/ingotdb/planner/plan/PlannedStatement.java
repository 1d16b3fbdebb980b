package io.ingotdb.planner.plan;

import io.ingotdb.catalog.tree.Target;
import java.util.List;
import java.util.Map;

/**
 * A plan, with the columns of its result and the relations that must be locked before it runs.
 *
 * @param writes whether it changes rows, in WITH or otherwise
 */
public record PlannedStatement(
        Plan plan, List<Target> columns, int variableCount, Map<Integer, Planning.Use> uses, boolean writes) {}
