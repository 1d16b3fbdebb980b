package io.ingotdb.system.cast;

import io.ingotdb.cast.Family;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.functions.untidy.Guess;
import io.ingotdb.functions.untidy.ValueKind;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says what the text columns of a table hold. */
final class TypeSuggestions {
    /** How many values in ten must fit a type. */
    private static final int ENOUGH = 9;

    private TypeSuggestions() {}

    @Builtin(
            value =
                    "ingot_suggest_types(relation regclass, OUT column_name text, OUT type text, OUT format text, OUT fits int8, OUT nulls int8, OUT misfits int8, OUT examples text[], OUT ambiguous bool, OUT expression text) -> SETOF record",
            stable = true)
    static Iterator<@Nullable Object[]> suggest(SystemContext session, int relation) {
        if (!(session.catalog().find(relation) instanceof Relation table)
                || table.kind() == Relation.Kind.COMPOSITE_TYPE) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "the argument of ingot_suggest_types must be a table or a view");
        }
        List<Integer> positions = Lists.filter(
                table.livePositions(),
                position -> Family.TEXT.contains(table.column(position).type().base()));
        Guess[] guesses = new Guess[positions.size()];
        Arrays.setAll(guesses, i -> new Guess());
        // An ordinary query, so that privileges and row security apply.
        NestedRows rows =
                session.nested().prepare(Analyzer.columnsOf(table, positions)).start(new Object[0], true);
        for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
            for (int i = 0; i < guesses.length; i++) {
                guesses[i].add((String) row[i]);
            }
        }
        return IntStream.range(0, guesses.length)
                .mapToObj(i -> describe(table.column(positions.get(i)).name(), guesses[i].verdict(ENOUGH, Set.of())))
                .iterator();
    }

    private static @Nullable Object[] describe(String column, Guess.Verdict verdict) {
        return new @Nullable Object[] {
            column,
            verdict.kind().type().sqlName(),
            verdict.formats().isEmpty() ? null : String.join(" | ", verdict.formats()),
            verdict.fits(),
            verdict.nulls(),
            verdict.misfits(),
            ArrayValue.of(verdict.examples()),
            verdict.isAmbiguous(),
            expression(Identifiers.quote(column), verdict)
        };
    }

    /** It is a TRY_CAST only if a CAST would fail. */
    private static String expression(String column, Guess.Verdict verdict) {
        if (verdict.kind() == ValueKind.TEXT) {
            return column;
        }
        String cast = verdict.misfits() > 0 || verdict.spelledNulls() ? "TRY_CAST(" : "CAST(";
        return cast + column + " AS " + verdict.kind().type().sqlName() + Deparser.formatClause(verdict.formats())
                + ")";
    }
}
