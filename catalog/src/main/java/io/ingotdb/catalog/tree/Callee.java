package io.ingotdb.catalog.tree;

import io.ingotdb.types.SqlType;
import java.util.List;

/** The routine that a call resolved to, with what the planner needs to know of it. */
public record Callee(
        int oid,
        String name,
        List<SqlType> parameterTypes,
        Volatility volatility,
        boolean strict,
        boolean returnsSet) {}
