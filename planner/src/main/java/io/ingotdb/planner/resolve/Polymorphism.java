package io.ingotdb.planner.resolve;

import io.ingotdb.types.ArrayType;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the polymorphic types of a signature stand for in one call. */
public final class Polymorphism {
    private static final Set<SqlType> SIMPLE_FAMILY = Set.of(
            Types.ANYELEMENT, Types.ANYARRAY, Types.ANYNONARRAY, Types.ANYENUM, Types.ANYRANGE, Types.ANYMULTIRANGE);
    private static final Set<SqlType> COMPATIBLE_FAMILY = Set.of(
            Types.ANYCOMPATIBLE,
            Types.ANYCOMPATIBLEARRAY,
            Types.ANYCOMPATIBLENONARRAY,
            Types.ANYCOMPATIBLERANGE,
            Types.ANYCOMPATIBLEMULTIRANGE);

    private final Coercions coercions;
    private final List<SqlType> compatibleInputs = new ArrayList<>();
    private final Family exact = new Family();
    private final Family compatible = new Family();

    /** The types that {@code anyelement} and its relatives, or {@code anycompatible} and its, are bound to. */
    private static final class Family {
        @Nullable
        SqlType element;

        @Nullable
        SqlType array;

        @Nullable
        RangeType range;
    }

    private Polymorphism(Coercions coercions) {
        this.coercions = coercions;
    }

    public static boolean isPolymorphic(SqlType type) {
        return type.category() == TypeCategory.PSEUDO && (SIMPLE_FAMILY.contains(type) || isCompatible(type));
    }

    /** Null if the arguments do not agree with one another. */
    public static @Nullable Polymorphism bind(List<SqlType> declared, List<SqlType> actual, Coercions coercions) {
        Polymorphism bound = new Polymorphism(coercions);
        for (int i = 0; i < Math.min(declared.size(), actual.size()); i++) {
            if (isPolymorphic(declared.get(i))
                    && !actual.get(i).equals(Types.UNKNOWN)
                    && !bound.observe(declared.get(i), actual.get(i))) {
                return null;
            }
        }
        return bound.settle(declared) ? bound : null;
    }

    /** The type that a declared type stands for. */
    public SqlType resolve(SqlType declared) {
        if (!isPolymorphic(declared)) {
            return declared;
        }
        Family family = isCompatible(declared) ? compatible : exact;
        SqlType element = family.element;
        if (element == null && family.array != null) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH, "cannot determine element type of \"anyarray\" argument");
        } else if (element == null) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH, "could not determine polymorphic type because input has type unknown");
        }
        if (isArray(declared)) {
            return family.array != null ? family.array : coercions.typeNames().arrayOf(element);
        }
        if (!isRange(declared)) {
            return element;
        }
        if (family.range == null) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "could not determine polymorphic type %s because input has type unknown",
                    declared.name());
        }
        return isMultirange(declared) ? family.range.multirange() : family.range;
    }

    private boolean observe(SqlType declared, SqlType actual) {
        Family family = isCompatible(declared) ? compatible : exact;
        if (declared.equals(Types.ANYARRAY) && actual.equals(Types.ANYARRAY)) {
            // A column of the catalogs that holds arrays of any type.
            exact.array = actual;
            return true;
        }
        SqlType element = actual;
        if (isArray(declared)) {
            if (!(actual.base() instanceof ArrayType array)
                    || (family == exact && exact.array != null && !exact.array.equals(array))) {
                return false;
            }
            family.array = family == exact ? array : null;
            element = array.element();
        } else if (isRange(declared)) {
            RangeType range = rangeOf(actual.base(), isMultirange(declared));
            if (range == null || (family.range != null && !family.range.equals(range))) {
                return false;
            }
            family.range = range;
            element = range.subtype();
        }
        if (family == compatible) {
            return compatibleInputs.add(element);
        }
        boolean agrees = exact.element == null || exact.element.equals(element);
        exact.element = element;
        return agrees;
    }

    private boolean settle(List<SqlType> declared) {
        if (declared.stream().anyMatch(type -> isPolymorphic(type) && isCompatible(type))) {
            SqlType common =
                    compatibleInputs.isEmpty() ? Types.TEXT : new CommonTypes(coercions).find(compatibleInputs);
            if (common == null
                    || (compatible.range != null && !compatible.range.subtype().equals(common))
                    || (declared.contains(Types.ANYCOMPATIBLENONARRAY) && common.base() instanceof ArrayType)) {
                return false;
            }
            compatible.element = common;
        }
        if (declared.contains(Types.ANYNONARRAY)
                && exact.element != null
                && exact.element.base() instanceof ArrayType) {
            return false;
        }
        return !declared.contains(Types.ANYENUM) || exact.element instanceof EnumType;
    }

    private static @Nullable RangeType rangeOf(SqlType type, boolean multiple) {
        if (multiple) {
            return type instanceof MultirangeType multirange ? multirange.range() : null;
        }
        return type instanceof RangeType range ? range : null;
    }

    public static boolean isCompatible(SqlType declared) {
        return COMPATIBLE_FAMILY.contains(declared);
    }

    /** Whether it stands for an array, a range or a multirange. */
    static boolean isContainer(SqlType declared) {
        return isArray(declared) || isRange(declared);
    }

    private static boolean isRange(SqlType declared) {
        return declared.equals(Types.ANYRANGE) || declared.equals(Types.ANYCOMPATIBLERANGE) || isMultirange(declared);
    }

    private static boolean isMultirange(SqlType declared) {
        return declared.equals(Types.ANYMULTIRANGE) || declared.equals(Types.ANYCOMPATIBLEMULTIRANGE);
    }

    private static boolean isArray(SqlType declared) {
        return declared.equals(Types.ANYARRAY) || declared.equals(Types.ANYCOMPATIBLEARRAY);
    }
}
