package io.ingotdb.ddl.routine;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.planner.resolve.Polymorphism;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads and checks the parameters and the result of a new routine. */
record Signatures(Editor editor) {
    private static final int MOST_PARAMETERS = 100;

    List<Routine.Parameter> parameters(List<RoutineDefinition.Parameter> written, boolean procedure) {
        List<Routine.Parameter> parameters = new ArrayList<>();
        for (RoutineDefinition.Parameter each : written) {
            SqlType type = editor.types.resolve(each.type()).type();
            Routine.Parameter parameter = new Routine.Parameter(
                    Objects.requireNonNullElse(each.name(), ""),
                    type,
                    Routine.Mode.valueOf(each.mode().name()),
                    null);
            String fault;
            if (each.type().setOf()) {
                fault = (procedure ? "procedures" : "functions") + " cannot accept set arguments";
            } else {
                fault = fault(parameter, each.defaultValue() != null, parameters, procedure);
            }
            if (fault != null) {
                throw new SqlException(SqlState.INVALID_FUNCTION_DEFINITION, fault).at(each.position());
            }
            parameters.add(
                    each.defaultValue() == null
                            ? parameter
                            : new Routine.Parameter(
                                    parameter.name(), type, parameter.mode(), defaultValue(each.defaultValue(), type)));
        }
        if (parameters.stream().filter(Routine.Parameter::isInput).count() > MOST_PARAMETERS) {
            throw new SqlException(
                    SqlState.TOO_MANY_ARGUMENTS, "functions cannot have more than %s arguments", MOST_PARAMETERS);
        }
        return List.copyOf(parameters);
    }

    SqlType result(RoutineDefinition.CreateRoutine create, List<Routine.Parameter> parameters) {
        List<Routine.Parameter> outputs =
                parameters.stream().filter(Routine.Parameter::isOutput).toList();
        SqlType implied;
        if (outputs.isEmpty()) {
            implied = create.procedure() ? Types.VOID : null;
        } else if (outputs.size() == 1 && !create.procedure()) {
            implied = outputs.get(0).type();
        } else {
            implied = Types.RECORD;
        }
        SqlType declared = create.returns() == null
                ? implied
                : editor.types.resolve(create.returns()).type();
        if (declared == null) {
            throw new SqlException(SqlState.INVALID_FUNCTION_DEFINITION, "function result type must be specified");
        } else if (implied != null && !implied.equals(declared)) {
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION,
                    "function result type must be %s because of OUT parameters",
                    editor.types.describe(implied));
        }
        List<SqlType> inputs = parameters.stream()
                .filter(Routine.Parameter::isInput)
                .map(Routine.Parameter::type)
                .toList();
        Lists.concat(List.of(declared), Lists.map(outputs, Routine.Parameter::type))
                .forEach(type -> requireDeducible(type, inputs, "result"));
        return declared;
    }

    /** A polymorphic type must follow from an input of its family, and a range type from a range. */
    static void requireDeducible(SqlType type, List<SqlType> inputs, String role) {
        Predicate<SqlType> decides = input -> Polymorphism.isPolymorphic(input)
                && Polymorphism.isCompatible(input) == Polymorphism.isCompatible(type)
                && (isAnyRange(input) || !isAnyRange(type));
        if (Polymorphism.isPolymorphic(type) && inputs.stream().noneMatch(decides)) {
            throw new SqlException(SqlState.INVALID_FUNCTION_DEFINITION, "cannot determine %s data type", role)
                    .detail("A result of type %s requires at least one input that decides it.", type.name());
        } else if (type.equals(Types.INTERNAL) && role.equals("result") && !inputs.contains(type)) {
            throw new SqlException(SqlState.INVALID_FUNCTION_DEFINITION, "unsafe use of pseudo-type \"internal\"");
        }
    }

    private static @Nullable String fault(
            Routine.Parameter parameter, boolean hasDefault, List<Routine.Parameter> earlier, boolean procedure) {
        boolean afterDefault = earlier.stream().anyMatch(each -> each.defaultValue() != null);
        SqlType type = parameter.type();
        if ((parameter.isInput() || procedure)
                && earlier.stream().anyMatch(each -> each.mode() == Routine.Mode.VARIADIC)) {
            return "VARIADIC parameter must be the last " + (parameter.isInput() ? "input " : "") + "parameter";
        } else if (parameter.mode() == Routine.Mode.VARIADIC
                && !(type instanceof ArrayType)
                && !List.of(Types.ANY, Types.ANYARRAY, Types.ANYCOMPATIBLEARRAY).contains(type)) {
            return "VARIADIC parameter must be an array";
        } else if (!parameter.name().isEmpty()
                && earlier.stream()
                        .anyMatch(each -> each.name().equals(parameter.name())
                                && ((each.isInput() && parameter.isInput())
                                        || (each.isOutput() && parameter.isOutput())))) {
            return "parameter name \"" + parameter.name() + "\" used more than once";
        } else if (hasDefault) {
            return parameter.isInput() ? null : "only input parameters can have default values";
        }
        if (!afterDefault) {
            return null;
        } else if (parameter.isInput()) {
            return "input parameters after one with a default value must also have defaults";
        }
        return procedure ? "procedure OUT parameters cannot appear after one with a default value" : null;
    }

    private Expr defaultValue(Expression written, SqlType type) {
        Expr value = editor.analyzer.expression(written, Clause.DEFAULT);
        if (Polymorphism.isPolymorphic(type)
                && Polymorphism.bind(List.of(type), List.of(value.type()), editor.coercions) != null) {
            return value;
        }
        Expr converted = editor.coercions.assignable(value, ModifiedType.of(type));
        return converted != null ? converted : editor.coercions.required(value, type, "DEFAULT");
    }

    private static boolean isAnyRange(SqlType type) {
        return List.of(Types.ANYRANGE, Types.ANYMULTIRANGE, Types.ANYCOMPATIBLERANGE, Types.ANYCOMPATIBLEMULTIRANGE)
                .contains(type);
    }
}
