package io.ingotdb.ddl.routine;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.planner.resolve.Polymorphism;
import io.ingotdb.planner.resolve.RoutineFinder;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** CREATE AGGREGATE. The options for moving and parallel aggregation are accepted and not needed. */
public record Aggregates(Editor editor) {
    public void create(RoutineDefinition.CreateAggregate create) {
        if (create.directParameters() >= 0) {
            throw SqlException.unsupported("an ordered-set aggregate of the user's");
        }
        int schema = new Naming(editor).schemaFor(create.name());
        OptionList options = new OptionList(Lists.map(
                create.options(),
                option -> new Option(option.name().replaceFirst("1$", ""), option.value(), option.position())));
        TypeName stateName = options.type("stype");
        QualifiedName transitionName = options.name("sfunc");
        if (stateName == null || transitionName == null) {
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION,
                    "aggregate %s must be specified",
                    stateName == null ? "stype" : "sfunc");
        }
        List<Routine.Parameter> parameters = parameters(create, options);
        List<SqlType> inputs = Lists.map(parameters, Routine.Parameter::type);
        SqlType state = editor.types.resolve(stateName).type();
        inputs.forEach(editor::requireUsage);
        editor.requireUsage(state);
        Signatures.requireDeducible(state, inputs, "transition");
        List<SqlType> arguments = Lists.concat(List.of(state), inputs);
        Supporter transition = supporter(transitionName, arguments);
        String initial = options.text("initcond");
        if (!transition.result.equals(state)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "return type of transition function %s is not %s",
                    transitionName,
                    editor.types.describe(state));
        } else if (initial == null
                && transition.routine.strict()
                && (inputs.isEmpty() || !takes(state, inputs.get(0)))) {
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION,
                    "must not omit initial value when transition function is strict and transition type is not compatible with input type");
        } else if (initial != null && !Columns.isPseudoType(state)) {
            state.parse(initial, editor.session);
        }
        QualifiedName finishName = options.name("finalfunc");
        boolean extra = options.isOn("finalfunc_extra", false);
        Supporter finish = finishName == null ? null : supporter(finishName, extra ? arguments : List.of(state));
        SqlType result = finish == null ? state : finish.result;
        Signatures.requireDeducible(result, inputs, "result");
        new RoutineCreation(editor)
                .install(
                        new Routine(
                                editor.header(schema, create.name().name()),
                                Routine.Kind.AGGREGATE,
                                parameters,
                                result,
                                false,
                                0,
                                Volatility.IMMUTABLE,
                                false,
                                false,
                                Map.of(),
                                new Routine.Folding(
                                        transition.routine.oid(),
                                        state,
                                        initial,
                                        finish == null ? 0 : finish.routine.oid(),
                                        extra)),
                        create.orReplace());
    }

    /** A transition or final function, with its result for the aggregate's types. */
    private record Supporter(Routine routine, SqlType result) {}

    private List<Routine.Parameter> parameters(RoutineDefinition.CreateAggregate create, OptionList options) {
        TypeName base = options.type("basetype");
        if (create.parameters() != null) {
            return new Signatures(editor).parameters(create.parameters(), false);
        } else if (base == null) {
            throw new SqlException(SqlState.INVALID_FUNCTION_DEFINITION, "aggregate input type must be specified");
        }
        return base.name().name().equalsIgnoreCase("any")
                ? List.of()
                : List.of(new Routine.Parameter("", editor.types.resolve(base).type(), Routine.Mode.IN, null));
    }

    /** The function must take the values as they are, without any conversion. */
    private Supporter supporter(QualifiedName name, List<SqlType> types) {
        List<Integer> schemas = editor.names.routineSchemas(name);
        Routine routine = editor.catalog().routines(name.name()).stream()
                .filter(each -> schemas.contains(each.header().parent())
                        && each.kind() == Routine.Kind.FUNCTION
                        && fits(each.inputTypes(), types))
                .min(Comparator.comparing((Routine each) -> !each.inputTypes().equals(types))
                        .thenComparing(each -> schemas.indexOf(each.header().parent())))
                .orElseGet(() -> new RoutineFinder(editor.session).function(name, types));
        editor.require(routine, Privilege.EXECUTE);
        SqlType declared = routine.returnType();
        if (!Polymorphism.isPolymorphic(declared)) {
            return new Supporter(routine, declared);
        }
        List<SqlType> concrete = Lists.map(types, type -> Polymorphism.isPolymorphic(type) ? Types.UNKNOWN : type);
        boolean isOpen = IntStream.range(0, types.size())
                .noneMatch(i -> Polymorphism.isPolymorphic(routine.inputTypes().get(i))
                        && !Polymorphism.isPolymorphic(types.get(i)));
        int same = routine.inputTypes().indexOf(declared);
        return new Supporter(
                routine,
                !isOpen
                        ? requireNonNull(Polymorphism.bind(routine.inputTypes(), concrete, editor.coercions))
                                .resolve(declared)
                        : same >= 0 ? types.get(same) : declared);
    }

    private boolean fits(List<SqlType> declared, List<SqlType> actual) {
        return declared.size() == actual.size()
                && IntStream.range(0, actual.size()).allMatch(i -> takes(declared.get(i), actual.get(i)))
                && Polymorphism.bind(
                                declared,
                                Lists.map(actual, type -> Polymorphism.isPolymorphic(type) ? Types.UNKNOWN : type),
                                editor.coercions)
                        != null;
    }

    private boolean takes(SqlType declared, SqlType actual) {
        if (declared.equals(actual) || declared.equals(Types.ANY) || Polymorphism.isPolymorphic(declared)) {
            return !(Polymorphism.isPolymorphic(actual)
                    && declared.name().endsWith("array")
                    && !actual.name().endsWith("array"));
        }
        Conversion conversion = Polymorphism.isPolymorphic(actual)
                ? null
                : editor.coercions.conversion(actual, declared, CastContext.IMPLICIT);
        return conversion != null && conversion.has(CastRule.Trait.RELABEL);
    }
}
