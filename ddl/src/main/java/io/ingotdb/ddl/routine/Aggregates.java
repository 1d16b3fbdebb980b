package io.ingotdb.ddl.routine;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Header;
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
import org.jspecify.annotations.Nullable;

/** CREATE AGGREGATE. The options for parallel aggregation are accepted and not needed. */
public record Aggregates(Editor editor) {
    public void create(RoutineDefinition.CreateAggregate create) {
        int schema = new Naming(editor).schemaFor(create.name());
        OptionList options = new OptionList(Lists.map(
                create.options(),
                option -> new Option(option.name().replaceFirst("1$", ""), option.value(), option.position())));
        for (String required : List.of("stype", "sfunc")) {
            require(options, required);
        }
        List<Routine.Parameter> parameters = parameters(create, options);
        List<SqlType> inputs = Lists.map(parameters, Routine.Parameter::type);
        inputs.forEach(editor::requireUsage);
        boolean orderedSet = create.directParameters() >= 0;
        if (orderedSet && (options.has("hypothetical") || inputs.contains(Types.ANY))) {
            throw SqlException.unsupported("a hypothetical-set aggregate of the user's");
        }
        int direct = Math.max(0, create.directParameters());
        Implementation moving = moving(options, inputs, direct);
        Implementation plain = implementation("", options, inputs, direct, moving == null ? null : moving.folding);
        if (moving != null && !moving.result.equals(plain.result)) {
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION,
                    "moving-aggregate implementation returns type %s, but plain implementation returns type %s",
                    editor.types.describe(moving.result),
                    editor.types.describe(plain.result));
        }
        Routine.Kind kind = orderedSet ? Routine.Kind.ORDERED_SET_AGGREGATE : Routine.Kind.AGGREGATE;
        Header header = editor.header(schema, create.name().name());
        new RoutineCreation(editor)
                .install(
                        new Routine(
                                header,
                                kind,
                                parameters,
                                plain.result,
                                false,
                                direct,
                                Volatility.IMMUTABLE,
                                false,
                                false,
                                Map.of(),
                                plain.folding),
                        create.orReplace());
    }

    /** One way to compute the aggregate. */
    private record Implementation(Routine.Folding folding, SqlType result) {}

    private static void require(OptionList options, String name) {
        if (!options.has(name)) {
            throw new SqlException(SqlState.INVALID_FUNCTION_DEFINITION, "aggregate %s must be specified", name);
        }
    }

    private @Nullable Implementation moving(OptionList options, List<SqlType> inputs, int direct) {
        if (!Lists.any(List.of("mstype", "msfunc", "minvfunc", "mfinalfunc", "minitcond"), options::has)) {
            return null;
        }
        for (String required : List.of("mstype", "msfunc", "minvfunc")) {
            require(options, required);
        }
        return implementation("m", options, inputs, direct, null);
    }

    /** The names of the options for moving aggregation have a prefix. The direct arguments go only to the final function. */
    private Implementation implementation(
            String prefix, OptionList options, List<SqlType> inputs, int direct, Routine.@Nullable Folding moving) {
        SqlType state = editor.types
                .resolve(requireNonNull(options.type(prefix + "stype")))
                .type();
        editor.requireUsage(state);
        Signatures.requireDeducible(state, inputs, "transition");
        List<SqlType> aggregated = inputs.subList(direct, inputs.size());
        Routine transition = transition(requireNonNull(options.name(prefix + "sfunc")), state, aggregated);
        String initial = options.text(prefix + "initcond");
        if (initial == null && transition.strict() && (aggregated.isEmpty() || !takes(state, aggregated.get(0)))) {
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION,
                    "must not omit initial value when transition function is strict and transition type is not compatible with input type");
        } else if (initial != null && !Columns.isPseudoType(state)) {
            state.parse(initial, editor.session);
        }
        QualifiedName inverseName = options.name(prefix + "invfunc");
        Routine inverse = inverseName == null ? null : transition(inverseName, state, aggregated);
        if (inverse != null && inverse.strict() != transition.strict()) {
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION,
                    "strictness of aggregate's forward and inverse transition functions must match");
        }
        QualifiedName finishName = options.name(prefix + "finalfunc");
        boolean extra = options.isOn(prefix + "finalfunc_extra", false);
        Supporter finish;
        if (finishName == null) {
            finish = null;
        } else {
            finish = supporter(finishName, Lists.concat(List.of(state), extra ? inputs : inputs.subList(0, direct)));
        }
        SqlType result = finish == null ? state : finish.result;
        Signatures.requireDeducible(result, inputs, "result");
        return new Implementation(
                new Routine.Folding(
                        transition.oid(),
                        state,
                        initial,
                        finish == null ? 0 : finish.routine.oid(),
                        extra,
                        inverse == null ? 0 : inverse.oid(),
                        moving),
                result);
    }

    private Routine transition(QualifiedName name, SqlType state, List<SqlType> aggregated) {
        Supporter transition = supporter(name, Lists.concat(List.of(state), aggregated));
        if (!transition.result.equals(state)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "return type of transition function %s is not %s",
                    name,
                    editor.types.describe(state));
        }
        return transition.routine;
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
        if (!isOpen) {
            return new Supporter(
                    routine,
                    requireNonNull(Polymorphism.bind(routine.inputTypes(), concrete, editor.coercions))
                            .resolve(declared));
        }
        int same = routine.inputTypes().indexOf(declared);
        return new Supporter(routine, same >= 0 ? types.get(same) : declared);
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
