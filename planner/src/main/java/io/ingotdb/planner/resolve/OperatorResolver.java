package io.ingotdb.planner.resolve;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.Family;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.ComparableTypes;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.types.Collation;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.extension.ExtensionType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the operator for a symbol and its operands, and converts the operands to suit it. */
public final class OperatorResolver {
    /** Either an operator with a function, or a comparison as the common type. */
    private record Option(List<SqlType> types, @Nullable Operator operator, SqlType common)
            implements Overloads.Candidate {}

    private final AnalysisContext context;
    private final Coercions coercions;

    public OperatorResolver(AnalysisContext context, Coercions coercions) {
        this.context = context;
        this.coercions = coercions;
    }

    public Expr apply(String symbol, Expr left, Expr right) {
        return apply(QualifiedName.of(symbol, SqlException.NO_POSITION), left, right);
    }

    /** A prefix operator has no left operand. */
    public Expr apply(QualifiedName name, @Nullable Expr left, Expr right) {
        List<Expr> operands = left == null ? List.of(right) : List.of(left, right);
        List<SqlType> types = Lists.map(operands, Expr::type);
        boolean compares = left != null && ComparisonOperator.ofSymbol(name.name()) != null;
        SqlType common = compares
                        && !types.contains(Types.UNKNOWN)
                        && !types.get(0).base().equals(types.get(1).base())
                ? new CommonTypes(coercions)
                        .byProfile(types.get(0).base(), types.get(1).base(), CastContext.COMPARISON)
                : null;
        if (common != null) {
            List<Expr> converted = Lists.map(
                    operands,
                    operand -> Objects.requireNonNullElse(
                            coercions.coerce(
                                    operand, ModifiedType.of(common), CastContext.COMPARISON, Expr.CastForm.IMPLICIT),
                            operand));
            if (!converted.equals(operands)) {
                return apply(name, converted.get(0), converted.get(1));
            }
        }
        List<Option> best = choose(name, types);
        if (best.size() == 1) {
            return build(name.name(), best.get(0), operands, types);
        }
        Expr lenient = null;
        if (left != null && !best.isEmpty()) {
            lenient = withTextAsNumber(name, left, right);
        } else if (left != null) {
            lenient = compares ? compareLeniently(name, left, right) : addAsNumbers(name, left, right);
        }
        if (lenient != null) {
            return lenient;
        }
        String call = (left == null ? "" : describe(left) + " ") + name + " " + describe(right);
        if (best.isEmpty()) {
            throw new SqlException(SqlState.UNDEFINED_FUNCTION, "operator does not exist: %s", call)
                    .hint(
                            left == null
                                    ? "No operator matches the given name and argument type. You might need to add an explicit type cast."
                                    : "No operator matches the given name and argument types. You might need to add explicit type casts.")
                    .at(name.position());
        }
        throw new SqlException(SqlState.AMBIGUOUS_FUNCTION, "operator is not unique: %s", call)
                .hint("Could not choose a best candidate operator. You might need to add explicit type casts.")
                .at(name.position());
    }

    /** Where no operator fits, the profile may allow one side to be read as the other's type. */
    private @Nullable Expr compareLeniently(QualifiedName name, Expr left, Expr right) {
        if (left.type().base().equals(right.type().base())) {
            return null;
        }
        Expr convertedLeft = forComparison(left, right.type());
        if (convertedLeft != null) {
            return apply(name, convertedLeft, right);
        }
        Expr convertedRight = forComparison(right, left.type());
        return convertedRight == null ? null : apply(name, left, convertedRight);
    }

    /** Where text could be any of several numbers, the profile says which it is. */
    private @Nullable Expr withTextAsNumber(QualifiedName name, Expr left, Expr right) {
        List<Expr> operands = Lists.map(List.of(left, right), operand -> {
            SqlType number = context.castProfile().rules().arithmeticType(operand.type());
            return number != null && coercions.isPassable(operand.type(), number)
                    ? coercions.implicit(operand, number)
                    : operand;
        });
        return operands.equals(List.of(left, right)) ? null : apply(name, operands.get(0), operands.get(1));
    }

    /** Adds to or subtracts from a value that the profile counts as a number. A whole result has that value's type. */
    private @Nullable Expr addAsNumbers(QualifiedName name, Expr left, Expr right) {
        boolean onLeft = context.castProfile().rules().arithmeticType(left.type()) != null;
        Expr counted = onLeft ? left : right;
        SqlType number = context.castProfile().rules().arithmeticType(counted.type());
        if (number == null
                || Family.TEXT.contains(counted.type())
                || !(name.name().equals("+") || name.name().equals("-"))) {
            return null;
        }
        Expr converted = coercions.explicit(counted, ModifiedType.of(number), Expr.CastForm.EXPLICIT);
        Expr result = onLeft ? apply(name, converted, right) : apply(name, left, converted);
        return result.type().equals(number)
                ? coercions.explicit(result, ModifiedType.of(counted.type()), Expr.CastForm.EXPLICIT)
                : result;
    }

    /** The value as the other operand's type, if the profile converts it for comparisons though not implicitly. */
    public @Nullable Expr forComparison(Expr value, SqlType other) {
        if (other.equals(Types.UNKNOWN) || coercions.isPassable(value.type(), other.base())) {
            return null;
        }
        Conversion conversion = coercions.conversion(value.type(), other.base(), CastContext.COMPARISON);
        // Text beside an integer may well have a fraction, or more digits.
        boolean asNumeric =
                conversion != null && conversion.has(CastRule.Trait.LENIENT) && Family.INTEGER.contains(other.base());
        SqlType target = asNumeric ? Types.NUMERIC : other.base();
        return coercions.coerce(value, ModifiedType.of(target), CastContext.COMPARISON, Expr.CastForm.IMPLICIT);
    }

    private List<Option> choose(QualifiedName name, List<SqlType> types) {
        List<Integer> schemas = new Names(context).routineSchemas(name);
        List<Option> options = new ArrayList<>();
        List<Operator> operators = context.catalog().operators(name.name());
        for (int schema : schemas) {
            for (Operator operator : operators) {
                SqlType left = operator.left();
                if (operator.header().parent() == schema && (left == null) == (types.size() == 1)) {
                    options.add(new Option(
                            left == null ? List.of(operator.right()) : List.of(left, operator.right()),
                            isOrderOfType(operator) ? null : operator,
                            operator.right()));
                }
            }
        }
        List<SqlType> assumed = assumeAlike(types);
        for (Option option : options) {
            if (option.types.equals(assumed)) {
                return List.of(option);
            }
        }
        ComparisonOperator comparison = types.size() == 2 && schemas.contains(Schema.PG_CATALOG)
                ? ComparisonOperator.ofSymbol(name.name())
                : null;
        if (comparison != null) {
            SqlType type = assumed.get(0);
            if (type.equals(assumed.get(1)) && comparesItself(type, comparison)) {
                SqlType operand = ComparableTypes.operandType(type);
                return List.of(new Option(List.of(operand, operand), null, operand));
            }
            for (ComparableTypes.Pair pair : ComparableTypes.of(comparison)) {
                options.add(new Option(List.of(pair.left(), pair.right()), null, pair.common()));
            }
        }
        List<SqlType> unwrapped = types.contains(Types.UNKNOWN) ? Lists.map(assumed, SqlType::base) : assumed;
        Map<List<SqlType>, Option> visible = new LinkedHashMap<>();
        options.forEach(option -> visible.putIfAbsent(option.types, option));
        Option exact = visible.get(unwrapped);
        return exact != null
                ? List.of(exact)
                : new Overloads<Option>(coercions, types).best(List.copyOf(visible.values()));
    }

    /** An extension declares its types' comparisons so that they lie in its schema. They run as any type's do. */
    private boolean isOrderOfType(Operator operator) {
        return operator.right() instanceof ExtensionType
                && operator.right().equals(operator.left())
                && ComparisonOperator.ofSymbol(operator.name()) != null
                && context.catalog().routine(operator.function()).body() instanceof Routine.Native;
    }

    private static boolean comparesItself(SqlType type, ComparisonOperator comparison) {
        boolean scalar = switch (type.category()) {
            case BOOLEAN, DATETIME, TIMESPAN, STRING, NUMERIC ->
                !(type instanceof DomainType || type instanceof ExtensionType);
            default -> type instanceof StructType || type instanceof MapType;
        };
        return scalar && (comparison.needsOrder() ? type.hasOrder() : type.hasEquality());
    }

    /** An untyped operand is first assumed to have the type of the other. */
    private static List<SqlType> assumeAlike(List<SqlType> types) {
        int unknown = types.size() == 2 ? types.indexOf(Types.UNKNOWN) : -1;
        return unknown < 0 ? types : List.of(types.get(1 - unknown), types.get(1 - unknown));
    }

    private Expr build(String symbol, Option option, List<Expr> operands, List<SqlType> types) {
        Polymorphism bound = requireNonNull(Polymorphism.bind(option.types, types, coercions));
        List<Expr> arguments = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            arguments.add(coercions.implicit(operands.get(i), bound.resolve(option.types.get(i))));
        }
        Collation collation = Collations.common(arguments);
        if (option.operator != null) {
            Routine routine = context.catalog().routine(option.operator.function());
            return new Expr.Call(
                    routine.callee(),
                    arguments,
                    bound.resolve(routine.returnType()),
                    collation,
                    Expr.Notation.operator(
                            symbol, option.operator.oid() < CatalogObject.FIRST_USER_OID ? 0 : option.operator.oid()));
        }
        if (collation == null) {
            throw Collations.indeterminate();
        }
        Expr left = coercions.implicit(arguments.get(0), option.common, Expr.CastForm.HIDDEN);
        Expr right = coercions.implicit(arguments.get(1), option.common, Expr.CastForm.HIDDEN);
        return new Expr.Comparison(requireNonNull(ComparisonOperator.ofSymbol(symbol)), left, right, collation);
    }

    private String describe(Expr operand) {
        return coercions.typeNames().describe(operand.type());
    }
}
