package io.ingotdb.parser.tree;

import java.util.List;

/** The rows that a partition takes. */
public sealed interface PartitionBound {
    int position();

    /** {@code DEFAULT} */
    record Default(int position) implements PartitionBound {}

    /** {@code FOR VALUES IN (...)} */
    record In(List<Expression> values, int position) implements PartitionBound {}

    /** {@code FOR VALUES FROM (...) TO (...)}. MINVALUE and MAXVALUE are column references. */
    record Range(List<Expression> from, List<Expression> to, int position) implements PartitionBound {}

    /** {@code FOR VALUES WITH (MODULUS m, REMAINDER r)} */
    record Hash(int modulus, int remainder, int position) implements PartitionBound {}
}
