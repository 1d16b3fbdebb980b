package io.ingotdb.planner.resolve;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastResolver;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Expr.CastForm;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts conversions into resolved trees, and gives untyped literals and parameters their types. */
public final class Coercions {
    private final AnalysisContext context;
    private final Parameters parameters;
    private final CastResolver casts;
    private final TypeNames typeNames;
    private final RowShapes shapes;
    private final IdentityHashMap<Expr, Integer> literalPositions = new IdentityHashMap<>(4);

    public Coercions(AnalysisContext context, Parameters parameters) {
        this.context = context;
        this.parameters = parameters;
        this.casts = context.catalog().casts();
        this.typeNames = new TypeNames(context);
        this.shapes = new RowShapes(context, parameters);
    }

    public TypeNames typeNames() {
        return typeNames;
    }

    CastProfile profile() {
        return context.castProfile();
    }

    public RowShapes shapes() {
        return shapes;
    }

    /** A quoted literal. If its text turns out to be bad, the error points at it. */
    public Expr untypedLiteral(String text, int position) {
        Expr literal = Expr.Constant.of(Types.UNKNOWN, text);
        literalPositions.put(literal, position);
        return literal;
    }

    public @Nullable Conversion conversion(SqlType source, SqlType target, CastContext why) {
        return casts.resolve(source, target, why, context.castProfile());
    }

    /** Whether a value can be an argument for a parameter, leaving aside whether polymorphic types agree. */
    public boolean isPassable(SqlType source, SqlType target) {
        if (source.equals(target)
                || source.equals(Types.UNKNOWN)
                || target.equals(Types.ANY)
                || Polymorphism.isPolymorphic(target)) {
            return true;
        }
        return (source.equals(Types.RECORD) && target.base() instanceof CompositeType)
                || inherits(source, target)
                || conversion(source, target, CastContext.IMPLICIT) != null;
    }

    /** The value as the target type, or null if the context has no such conversion. */
    public @Nullable Expr coerce(Expr value, ModifiedType target, CastContext why, CastForm form) {
        SqlType type = target.type();
        if (type.equals(Types.ANY) || Polymorphism.isPolymorphic(type)) {
            return value;
        }
        Expr typed = type.equals(Types.TEXT) && why == CastContext.IMPLICIT ? plainResult(value) : value;
        if (value.type().equals(Types.UNKNOWN) && !type.equals(Types.UNKNOWN)) {
            typed = giveType(value, target, why, form);
        } else if (type.base() instanceof CompositeType composite
                && (value.type().equals(Types.RECORD) || inherits(value.type(), composite))) {
            typed = reshape(value, composite, why);
        }
        if (typed == null) {
            return null;
        }
        // A literal has been through the profile's rule already. Any other value goes through an explicit cast even if
        // it has
        // the type, as that may make something of NULL.
        boolean settled = why != CastContext.EXPLICIT || (typed != value && !(typed instanceof Expr.Parameter));
        boolean fits = target.modifier() == typed.modifier()
                || (target.modifier() == SqlType.NO_MODIFIER && why != CastContext.EXPLICIT);
        boolean unchanged = typed.type().equals(type) && fits;
        if (unchanged && settled) {
            return typed;
        }
        Conversion conversion = conversion(typed.type(), type, why);
        if (conversion == null) {
            return unchanged ? typed : null;
        } else if (conversion.has(CastRule.Trait.RELABEL) && (unchanged || type.equals(Types.RECORD))) {
            return typed;
        }
        return new Expr.Cast(typed, conversion, target.modifier(), form);
    }

    /** A conversion that resolution has already found to exist. */
    public Expr implicit(Expr value, SqlType target) {
        return implicit(value, target, CastForm.IMPLICIT);
    }

    Expr implicit(Expr value, SqlType target, CastForm form) {
        Expr coerced = coerce(value, ModifiedType.of(target), CastContext.IMPLICIT, form);
        if (coerced != null) {
            return coerced;
        }
        SqlType secondChoice = profile().dialect().secondChoice(value.type());
        Expr narrowed = secondChoice == null ? null : assignable(value, ModifiedType.of(secondChoice));
        if (narrowed == null) {
            throw cannotCast(value.type(), target);
        }
        return implicit(narrowed, target, form);
    }

    public Expr explicit(Expr value, ModifiedType target, CastForm form) {
        if (value instanceof Expr.Constant literal
                && literal.type().equals(Types.UNKNOWN)
                && Polymorphism.isContainer(target.type())) {
            if (literal.value() != null) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "cannot accept a value of type %s",
                        target.type().name());
            }
            return Expr.Constant.of(target.type(), null);
        }
        if (Polymorphism.isPolymorphic(target.type())
                && Polymorphism.bind(List.of(target.type()), List.of(value.type()), this) == null) {
            throw cannotCast(value.type(), target.type());
        }
        Expr coerced = coerce(value, target, CastContext.EXPLICIT, form);
        if (coerced == null) {
            throw context.castProfile().dialect().impossibleCast(value.type(), target.type());
        }
        return coerced;
    }

    public @Nullable Expr assignable(Expr value, ModifiedType target) {
        return coerce(value, target, CastContext.ASSIGNMENT, CastForm.IMPLICIT);
    }

    /** The value as a column's type. The kind of value is "expression" or "default expression". */
    public Expr toColumn(Expr value, String column, ModifiedType target, String kind) {
        Expr coerced = assignable(value, target);
        if (coerced == null) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "column \"%s\" is of type %s but %s is of type %s",
                            column,
                            typeNames.describe(target.type()),
                            kind,
                            typeNames.describe(value.type()))
                    .hint("You will need to rewrite or cast the expression.");
        }
        return coerced;
    }

    /** The value as the type that a construct such as WHERE or LIMIT needs. Text is not read as that type. */
    public Expr required(Expr value, SqlType type, String construct) {
        Expr coerced = assignable(value, ModifiedType.of(type));
        if (coerced == null
                || (coerced != value
                        && coerced instanceof Expr.Cast cast
                        && cast.conversion().has(CastRule.Trait.LENIENT))) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "argument of %s must be type %s, not type %s",
                    construct,
                    type.sqlName(),
                    typeNames.describe(value.type()));
        }
        if (Trees.returnsSet(coerced)) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "argument of %s must not return a set", construct);
        }
        return coerced;
    }

    /** Makes text of a literal that nothing else has given a type. */
    public Expr typed(Expr value) {
        return value.type().equals(Types.UNKNOWN)
                ? implicit(value, profile().dialect().stringType())
                : value;
    }

    /** The result of a function or operator, which if it is text has the dialect's type for strings. */
    public Expr result(Expr call) {
        SqlType string = profile().dialect().stringType();
        return call.type().equals(Types.TEXT) && !string.equals(Types.TEXT) && !Trees.returnsSet(call)
                ? implicit(call, string)
                : call;
    }

    /** Undoes {@link #result}, so that an expression is the same tree as under any other dialect, and matches the same indexes. */
    public Expr plainResult(Expr value) {
        if (value instanceof Expr.Cast cast
                && cast.form() == CastForm.IMPLICIT
                && cast.operand().type().equals(Types.TEXT)
                && cast.type().equals(profile().dialect().stringType())
                && cast.modifier() == SqlType.NO_MODIFIER) {
            return cast.operand();
        }
        return value;
    }

    private @Nullable Expr giveType(Expr value, ModifiedType target, CastContext why, CastForm form) {
        if (value instanceof Expr.Collate collate) {
            Expr operand = giveType(collate.operand(), target, why, form);
            return operand == null || !operand.type().isCollatable()
                    ? operand
                    : new Expr.Collate(operand, collate.collation());
        }
        if (value instanceof Expr.Parameter parameter) {
            SqlType type = form == CastForm.TRY ? Types.TEXT : target.type();
            parameters.infer(parameter.index(), type);
            Conversion ofLiteral = conversion(Types.UNKNOWN, type, why);
            if (ofLiteral != null && ofLiteral.has(CastRule.Trait.FOREIGN)) {
                parameters.readWith(parameter.index(), ofLiteral);
            }
            return new Expr.Parameter(parameter.index(), type, SqlType.NO_MODIFIER);
        }
        if (!(value instanceof Expr.Constant literal) || form == CastForm.TRY) {
            return value;
        }
        ModifiedType base = target.base();
        Conversion conversion = conversion(Types.UNKNOWN, base.type(), why);
        if (conversion == null) {
            return literal.value() == null ? Expr.Constant.of(base.type(), null) : null;
        }
        int modifier = base.type().equals(Types.INTERVAL) ? base.modifier() : SqlType.NO_MODIFIER;
        try {
            return new Expr.Constant(
                    base.type(), modifier, conversion.applyOrThrow(literal.value(), modifier, context.environment()));
        } catch (SqlException e) {
            throw e.at(literalPositions.getOrDefault(literal, SqlException.NO_POSITION));
        }
    }

    /** Converts an anonymous row field by field, or takes from a child table's row what its parent has. */
    private @Nullable Expr reshape(Expr value, CompositeType target, CastContext why) {
        List<Field> from = shapes.fields(value);
        if (from == null) {
            return null;
        }
        boolean byName = !value.type().equals(Types.RECORD);
        List<Field> to = context.catalog().relationOf(target).fields();
        List<Expr> values = new ArrayList<>();
        int used = 0;
        for (Field field : to) {
            if (field.dropped()) {
                values.add(Expr.Constant.of(field.type(), null));
                continue;
            }
            int position = byName ? Lists.map(from, Field::name).indexOf(field.name()) : used;
            if (position >= from.size()) {
                throw cannotCast(Types.RECORD, target).detail("Input has too few columns.");
            }
            Expr source = field(value, from, position);
            Expr converted = coerce(source, new ModifiedType(field.type(), field.modifier()), why, CastForm.IMPLICIT);
            used++;
            if (converted == null) {
                throw cannotCast(Types.RECORD, target)
                        .detail(
                                "Cannot cast type %s to %s in column %s.",
                                typeNames.describe(source.type()), typeNames.describe(field.type()), used);
            }
            values.add(converted);
        }
        if (!byName && used < from.size()) {
            throw cannotCast(Types.RECORD, target).detail("Input has too many columns.");
        }
        Expr row = new Expr.RowOf(values, to, target);
        return value instanceof Expr.RowOf
                ? row
                : new Expr.Case(
                        null,
                        List.of(new Expr.Is(value, Expr.Truth.NULL, true)),
                        List.of(row),
                        Expr.Constant.of(target, null),
                        SqlType.NO_MODIFIER);
    }

    /** The field at a position of a row that has these fields. */
    public static Expr field(Expr row, List<Field> fields, int position) {
        Field field = fields.get(position);
        return row instanceof Expr.RowOf constructor
                ? constructor.values().get(position)
                : new Expr.FieldOf(row, position, field.name(), field.type(), field.modifier());
    }

    private boolean inherits(SqlType child, SqlType parent) {
        if (!(child.base() instanceof CompositeType from) || !(parent instanceof CompositeType to) || from.equals(to)) {
            return false;
        }
        return context.catalog().descendants(context.catalog().relationOf(to)).stream()
                        .anyMatch(table -> table.rowType().equals(from))
                || context.catalog().relationOf(from).hierarchy().ofType()
                        == context.catalog().relationOf(to).oid();
    }

    private SqlException cannotCast(SqlType source, SqlType target) {
        return new SqlException(
                SqlState.CANNOT_COERCE,
                "cannot cast type %s to %s",
                typeNames.describe(source),
                typeNames.describe(target));
    }
}
