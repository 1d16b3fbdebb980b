package io.ingotdb.planner.analysis;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** The places where an expression can stand, and what each allows in it. */
public enum Clause {
    SELECT_LIST("SELECT", Allows.EVERYTHING),
    ORDER_BY("ORDER BY", Allows.EVERYTHING),
    DISTINCT_ON("DISTINCT ON", Allows.EVERYTHING),
    GROUP_BY("GROUP BY", Allows.SETS),
    HAVING("HAVING", Allows.AGGREGATES),
    WINDOW("window definitions", Allows.AGGREGATES_AND_SETS),
    WINDOW_FRAME("window frame offsets", Allows.SUBQUERIES),
    WHERE("WHERE", Allows.SUBQUERIES),
    FILTER("FILTER", Allows.SUBQUERIES),
    JOIN_CONDITION("JOIN conditions", Allows.SUBQUERIES),
    FROM_SUBQUERY("FROM clause of their own query level", Allows.SUBQUERIES),
    FROM_FUNCTION("functions in FROM", Allows.SETS),
    LIMIT("LIMIT", Allows.SUBQUERIES),
    OFFSET("OFFSET", Allows.SUBQUERIES),
    VALUES("VALUES", Allows.SUBQUERIES),
    SINGLE_INSERTED_ROW("VALUES", Allows.SETS),
    UPDATE("UPDATE", Allows.SUBQUERIES),
    MERGE_CONDITION("MERGE WHEN conditions", Allows.SUBQUERIES),
    RETURNING("RETURNING", Allows.SUBQUERIES),
    MERGE_RETURNING("RETURNING", Allows.SUBQUERIES),
    RULE_CONDITION("rule WHERE conditions", Allows.SUBQUERIES),
    POLICY("policy expressions", Allows.SUBQUERIES),
    CHECK("check constraints", Allows.SCALARS),
    DEFAULT("DEFAULT expressions", Allows.SCALARS),
    GENERATED_COLUMN("column generation expressions", Allows.SCALARS),
    INDEX_EXPRESSION("index expressions", Allows.SCALARS),
    INDEX_PREDICATE("index predicates", Allows.SCALARS),
    TRANSFORM("transform expressions", Allows.SCALARS),
    PARTITION_KEY("partition key expressions", Allows.SCALARS),
    PARTITION_BOUND("partition bound", Allows.SCALARS),
    TRIGGER_CONDITION("trigger WHEN conditions", Allows.SCALARS),
    COPY_CONDITION("COPY FROM WHERE conditions", Allows.SCALARS),
    EXECUTE_PARAMETER("EXECUTE parameters", Allows.SCALARS),
    CALL_ARGUMENT("CALL arguments", Allows.SCALARS);

    private enum Allows {
        SCALARS,
        SUBQUERIES,
        SETS,
        AGGREGATES,
        AGGREGATES_AND_SETS,
        EVERYTHING
    }

    private final String label;
    private final Allows allows;

    Clause(String label, Allows allows) {
        this.label = label;
        this.allows = allows;
    }

    String label() {
        return label;
    }

    void checkSubquery() {
        if (allows == Allows.SCALARS) {
            String singular = label.endsWith("s") ? label.substring(0, label.length() - 1) : label;
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot use subquery in %s", singular);
        }
    }

    void checkSetReturning() {
        if (allows != Allows.SETS && allows != Allows.AGGREGATES_AND_SETS && allows != Allows.EVERYTHING) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "set-returning functions are not allowed in %s", label);
        }
    }

    /** The subject is "aggregate functions" or "grouping operations". */
    void checkAggregate(String subject) {
        if (allows.compareTo(Allows.AGGREGATES) < 0) {
            throw new SqlException(SqlState.GROUPING_ERROR, "%s are not allowed in %s", subject, label);
        }
    }

    void checkWindow() {
        if (allows != Allows.EVERYTHING) {
            throw new SqlException(
                    SqlState.WINDOWING_ERROR,
                    "window functions are not allowed in %s",
                    this == WINDOW_FRAME ? WINDOW.label : label);
        }
    }
}
