package io.ingotdb.functions.search;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.search.TextVector;
import io.ingotdb.types.search.TextVector.Occurrence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Joins, edits and takes apart values of {@code tsvector}. */
final class Vectors {
    private Vectors() {}

    @Builtin("length(tsvector) -> int4")
    static int length(TextVector vector) {
        return vector.lexemes().size();
    }

    @Builtin("strip(tsvector) -> tsvector")
    static TextVector strip(TextVector vector) {
        return vector.map((lexeme, occurrences) -> List.of());
    }
    /** The positions on the right follow the last on the left. */
    @Builtin(value = "tsvector_concat(tsvector, tsvector) -> tsvector", operator = "||")
    static TextVector concatenate(TextVector left, TextVector right) {
        int offset = left.lexemes().values().stream()
                .flatMap(List::stream)
                .mapToInt(Occurrence::position)
                .max()
                .orElse(0);
        TextVector.Builder joined = new TextVector.Builder();
        left.lexemes().forEach(joined::add);
        right.lexemes()
                .forEach((lexeme, occurrences) -> joined.add(
                        lexeme,
                        occurrences.stream()
                                .map(each -> new Occurrence(each.position() + offset, each.weight()))
                                .toList()));
        return joined.build();
    }

    @Builtin("setweight(tsvector, char) -> tsvector")
    static TextVector weigh(Call call, TextVector vector, Object label) {
        return weigh(call, vector, label, lexemes(vector));
    }

    @Builtin("setweight(tsvector, char, text[]) -> tsvector")
    static TextVector weigh(Call call, TextVector vector, Object label, ArrayValue chosen) {
        int weight = weight(call, label);
        Set<@Nullable Object> lexemes = new HashSet<>(Arrays.asList(chosen.elements()));
        return vector.map((lexeme, occurrences) -> lexemes.contains(lexeme)
                ? occurrences.stream()
                        .map(each -> new Occurrence(each.position(), weight))
                        .toList()
                : occurrences);
    }

    @Builtin("ts_filter(tsvector, char[]) -> tsvector")
    static TextVector filter(Call call, TextVector vector, ArrayValue labels) {
        List<Integer> weights = Arrays.stream(labels.elements())
                .map(label -> weight(call, present(label, "weight")))
                .toList();
        return vector.map((lexeme, occurrences) -> {
            List<Occurrence> kept = occurrences.stream()
                    .filter(each -> weights.contains(each.weight()))
                    .toList();
            return kept.isEmpty() ? null : kept;
        });
    }

    private static int weight(Call call, Object label) {
        String letter = Types.CHAR.format(label, call.session());
        int weight = TextVector.WEIGHTS.indexOf(Character.toUpperCase(Ascii.at(letter, 0)));
        if (weight < 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unrecognized weight: \"%s\"", letter);
        }
        return weight;
    }

    @Builtin("ts_delete(tsvector, text) -> tsvector")
    static TextVector delete(TextVector vector, String lexeme) {
        return deleteAll(vector, ArrayValue.of(lexeme));
    }

    @Builtin("ts_delete(tsvector, text[]) -> tsvector")
    static TextVector deleteAll(TextVector vector, ArrayValue unwanted) {
        return vector.map(
                (lexeme, occurrences) -> Arrays.asList(unwanted.elements()).contains(lexeme) ? null : occurrences);
    }

    @Builtin("tsvector_to_array(tsvector) -> text[]")
    static ArrayValue lexemes(TextVector vector) {
        return ArrayValue.of(vector.lexemes().keySet().toArray());
    }

    @Builtin("array_to_tsvector(text[]) -> tsvector")
    static TextVector ofLexemes(ArrayValue lexemes) {
        TextVector.Builder vector = new TextVector.Builder();
        for (Object lexeme : lexemes.elements()) {
            if ("".equals(lexeme)) {
                throw new SqlException(
                        SqlState.ZERO_LENGTH_CHARACTER_STRING, "lexeme array may not contain empty strings");
            }
            vector.add((String) present(lexeme, "lexeme"), List.of());
        }
        return vector.build();
    }

    private static Object present(@Nullable Object element, String kind) {
        if (element == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "%s array may not contain nulls", kind);
        }
        return element;
    }

    @Builtin("unnest(tsvector tsvector, OUT lexeme text, OUT positions int2[], OUT weights text[]) -> SETOF record")
    static Iterator<@Nullable Object[]> entries(TextVector vector) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        vector.lexemes()
                .forEach((lexeme, occurrences) -> rows.add(new @Nullable Object[] {
                    lexeme,
                    column(occurrences, Occurrence::position),
                    column(occurrences, each -> String.valueOf(TextVector.WEIGHTS.charAt(each.weight())))
                }));
        return rows.iterator();
    }

    private static @Nullable ArrayValue column(List<Occurrence> occurrences, Function<Occurrence, Object> field) {
        return occurrences.isEmpty()
                ? null
                : ArrayValue.of(occurrences.stream().map(field).toList());
    }
}
