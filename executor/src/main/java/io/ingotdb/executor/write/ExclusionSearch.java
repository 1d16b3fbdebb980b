package io.ingotdb.executor.write;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.index.OperatorClassRegistry;
import io.ingotdb.catalog.index.SearchKind;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.search.SearchStructure;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.RowIds;
import io.ingotdb.storage.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the rows that may conflict with a key under an exclusion constraint, through the constraint's index. */
final class ExclusionSearch {
    private final ExecutionContext session;
    private final Index index;
    private final SearchIndex derived;

    /** For each column, its operator if the index serves that, and else null. */
    private final List<@Nullable String> operators = new ArrayList<>();

    ExclusionSearch(ExecutionContext session, Index index, List<Expr> tests) {
        this.session = session;
        this.index = index;
        derived = new SearchIndex(index, session);
        for (Index.Part part : index.parts()) {
            String operator = operatorOf(tests.get(operators.size()));
            SearchKind kind = index.isDerived() ? OperatorClassRegistry.searchOf(session.catalog(), index, part) : null;
            boolean isServed = operator != null
                    && part.collation().deterministic()
                    && (kind == null ? operator.equals("=") : kind.serves(operator));
            operators.add(isServed ? operator : null);
        }
    }

    /** The key has no NULL. */
    RowCursor candidates(Snapshot latest, @Nullable Object[] key) {
        if (index.isDerived()) {
            List<SearchStructure.Condition> conditions = new ArrayList<>();
            for (int part = 0; part < key.length; part++) {
                String operator = operators.get(part);
                if (operator != null) {
                    conditions.add(new SearchStructure.Condition(part, operator, requireNonNull(key[part])));
                }
            }
            long[] rows = derived.in(latest).search(conditions, session);
            return rows == null ? latest.scan(index.table()) : latest.fetch(index.table(), RowIds.iterator(rows));
        }
        int equal = operators.contains(null) ? operators.indexOf(null) : key.length;
        return latest.hasIndex(index.oid())
                ? latest.scanIndex(index.oid(), KeyRange.equalTo(Arrays.copyOf(key, equal)), false)
                : latest.scan(index.table());
    }

    private @Nullable String operatorOf(Expr test) {
        if (test instanceof Expr.Comparison comparison) {
            return comparison.operator().symbol();
        }
        return test instanceof Expr.Call call ? SearchKind.standardOperator(session.catalog(), call) : null;
    }
}
