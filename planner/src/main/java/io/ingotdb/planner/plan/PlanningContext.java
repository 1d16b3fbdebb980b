package io.ingotdb.planner.plan;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.planner.resolve.AnalysisContext;
import org.jspecify.annotations.Nullable;

/** What the choice of a plan depends on, besides the statement. */
public interface PlanningContext {
    AnalysisContext analysis();

    /** What the current role may do. */
    Authority authority();

    Authority authorityOf(int role);

    /** The value of an expression that has no variables. */
    @Nullable
    Object evaluate(Expr constant);

    long rowCount(int table);

    /** The share of a table's rows that meet a condition in stored form, judged by a sample; NaN if it cannot be. */
    double fractionMatching(int table, Expr condition);

    /** How many entries a stretch of an index has whose bounds have no variables, counted up to a limit; NaN if a bound fails. */
    double countEntries(Access.Range range, int most);

    /** How many different values a column has, judged by a sample. */
    double distinctValues(int table, int position);

    /** False for an index that is newer than the transaction's snapshot. */
    boolean canRead(Index index);

    /** Whether a table's rows count as its parent's. Those of another session's temporary table do not. */
    boolean includesChild(Relation child);

    /** The value of a boolean setting, such as {@code enable_hashjoin}. */
    boolean isOn(String setting);

    /** The value of {@code session_replication_role}, which says which rules fire. */
    String replicationRole();
}
