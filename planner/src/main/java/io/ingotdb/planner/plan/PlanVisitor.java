package io.ingotdb.planner.plan;

/** An operation that must handle every kind of plan node. */
public interface PlanVisitor<R> {
    R scan(Plan.Scan node);

    R generate(Plan.Generate node);

    R filter(Plan.Filter node);

    R compute(Plan.Compute node);

    R expandSets(Plan.ExpandSets node);

    R join(Plan.Join node);

    R lookup(Plan.Lookup node);

    R aggregate(Plan.Aggregate node);

    R window(Plan.Window node);

    R sort(Plan.Sort node);

    R distinct(Plan.Distinct node);

    R limit(Plan.Limit node);

    R append(Plan.Append node);

    R compare(Plan.Compare node);

    R with(Plan.With node);

    R recursion(Plan.Recursion node);

    R lock(Plan.Lock node);

    R modify(Plan.Modify node);
}
