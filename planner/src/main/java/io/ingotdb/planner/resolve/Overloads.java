package io.ingotdb.planner.resolve;

import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Chooses among functions or operators of one name, by the steps in PostgreSQL's chapter on type conversion. */
final class Overloads<T extends Overloads.Candidate> {
    /** Something that can be called, with a parameter type for each argument of the call. */
    interface Candidate {
        List<SqlType> types();
    }

    private final Coercions coercions;
    private final List<SqlType> arguments;
    /** The types beneath any domains. One that PostgreSQL lacks counts as the nearest that it has. */
    private final List<SqlType> bases;

    Overloads(Coercions coercions, List<SqlType> arguments) {
        this.coercions = coercions;
        this.arguments = arguments;
        this.bases = Lists.map(arguments, SqlType::wireType);
    }

    /** The best candidates. None means that the call fits nothing, and several that it is ambiguous. */
    List<T> best(List<T> candidates) {
        List<T> left = keep(candidates, candidate -> accepts(candidate, arguments));
        if (left.isEmpty()) {
            left = keep(candidates, candidate -> accepts(candidate, secondChoices(candidate)));
        }
        left = highest(left, (declared, actual) -> declared.equals(actual));
        left = highest(
                left,
                (declared, actual) -> declared.equals(actual)
                        || (declared.isPreferred() && isPreferredFor(declared.category(), actual.category())));
        if (left.size() > 1 && bases.contains(Types.UNKNOWN)) {
            left = byCategoryOfUnknowns(left);
            left = left.size() > 1 ? assumingOneType(left) : left;
        }
        return left;
    }

    /** The types of the arguments, with the dialect's second choice for each that the candidate does not take. */
    private List<SqlType> secondChoices(T candidate) {
        List<SqlType> types = new ArrayList<>(arguments);
        for (int i = 0; i < types.size(); i++) {
            SqlType other = coercions.profile().dialect().secondChoice(types.get(i));
            if (other != null
                    && !coercions.isPassable(types.get(i), candidate.types().get(i))) {
                types.set(i, other);
            }
        }
        return types;
    }

    /** Text reaches a number only under a profile that reads it as one, and then any number may be meant. */
    private static boolean isPreferredFor(TypeCategory declared, TypeCategory actual) {
        return declared == actual || (actual == TypeCategory.STRING && declared == TypeCategory.NUMERIC);
    }

    private boolean accepts(T candidate, List<SqlType> actual) {
        boolean polymorphic = false;
        for (int i = 0; i < actual.size(); i++) {
            SqlType declared = candidate.types().get(i);
            if (!coercions.isPassable(actual.get(i), declared)) {
                return false;
            }
            polymorphic |= Polymorphism.isPolymorphic(declared);
        }
        return !polymorphic || Polymorphism.bind(candidate.types(), actual, coercions) != null;
    }

    /** Keeps the candidates that pass a test at the most typed arguments. */
    private List<T> highest(List<T> candidates, BiPredicate<SqlType, SqlType> test) {
        if (candidates.size() < 2) {
            return candidates;
        }
        List<T> best = new ArrayList<>();
        int bestScore = 0;
        for (T candidate : candidates) {
            int score = 0;
            for (int i = 0; i < bases.size(); i++) {
                score += !bases.get(i).equals(Types.UNKNOWN)
                                && test.test(candidate.types().get(i), bases.get(i))
                        ? 1
                        : 0;
            }
            if (score > bestScore) {
                bestScore = score;
                best.clear();
            }
            if (score == bestScore) {
                best.add(candidate);
            }
        }
        return best;
    }

    /** An untyped literal looks like a string, and failing that like whatever category all the candidates take. */
    private List<T> byCategoryOfUnknowns(List<T> candidates) {
        List<T> left = candidates;
        for (int i = 0; i < bases.size(); i++) {
            if (!bases.get(i).equals(Types.UNKNOWN)) {
                continue;
            }
            int position = i;
            List<SqlType> offered =
                    Lists.map(candidates, candidate -> candidate.types().get(position));
            Set<TypeCategory> categories =
                    offered.stream().map(SqlType::category).collect(Collectors.toSet());
            if (categories.size() > 1 && !categories.contains(TypeCategory.STRING)) {
                return candidates;
            }
            TypeCategory category =
                    categories.size() > 1 ? TypeCategory.STRING : offered.get(0).category();
            boolean hasPreferred = offered.stream().anyMatch(type -> type.category() == category && type.isPreferred());
            left = keep(left, candidate -> {
                SqlType type = candidate.types().get(position);
                return type.category() == category && (!hasPreferred || type.isPreferred());
            });
        }
        return left.isEmpty() ? candidates : left;
    }

    private List<T> assumingOneType(List<T> candidates) {
        List<SqlType> known = bases.stream()
                .filter(type -> !type.equals(Types.UNKNOWN))
                .distinct()
                .toList();
        if (known.size() != 1) {
            return candidates;
        }
        List<T> left =
                keep(candidates, candidate -> accepts(candidate, Collections.nCopies(bases.size(), known.get(0))));
        return left.size() == 1 ? left : candidates;
    }

    private List<T> keep(List<T> candidates, Predicate<T> test) {
        List<T> kept = new ArrayList<>(candidates);
        kept.removeIf(test.negate());
        return kept;
    }
}
