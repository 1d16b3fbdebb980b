package io.ingotdb.planner.resolve;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Finds the routine for a call, allowing for variadic, named and default arguments, and converts the arguments. */
public final class FunctionResolver {
    /**
     * A call as written.
     *
     * @param names those of the last arguments
     * @param variadic whether the last argument is marked VARIADIC
     * @param procedure whether this is CALL, which also has arguments for output parameters
     */
    public record Request(
            QualifiedName name, List<Expr> arguments, List<String> names, boolean variadic, boolean procedure) {
        public static Request builtin(String name, List<Expr> arguments) {
            return new Request(
                    QualifiedName.system(name, SqlException.NO_POSITION), arguments, List.of(), false, false);
        }
    }

    /** The routine, with its arguments in the order of its parameters and its actual result type. */
    public record Match(Routine routine, List<Expr> arguments, SqlType type, Expr.Notation notation) {
        public Expr.Call toCall(boolean sqlSyntax) {
            return new Expr.Call(
                    routine.callee(),
                    arguments,
                    type,
                    Collations.common(arguments),
                    Expr.Notation.function(sqlSyntax, notation.variadic(), notation.written()));
        }
    }

    /** A routine that has room for the arguments, each of which goes to the parameter at its place. */
    private record Option(
            Routine routine,
            List<Routine.Parameter> parameters,
            List<SqlType> types,
            List<Integer> places,
            boolean spread,
            boolean ambiguous)
            implements Overloads.Candidate {
        Option asAmbiguous() {
            return new Option(routine, parameters, types, places, spread, true);
        }
    }

    private final AnalysisContext context;
    private final Coercions coercions;

    public FunctionResolver(AnalysisContext context, Coercions coercions) {
        this.context = context;
        this.coercions = coercions;
    }

    /** A call of a function of {@code pg_catalog} that some syntax stands for. */
    public Expr.Call builtin(String name, Expr... arguments) {
        Request request = Request.builtin(name, List.of(arguments));
        Match match = find(request, false);
        if (match == null) {
            throw undefined(request);
        }
        return match.toCall(true);
    }

    /** Null if nothing fits, or with {@code exactOnly} if nothing fits without conversions. */
    public @Nullable Match find(Request request, boolean exactOnly) {
        List<SqlType> types = Lists.map(request.arguments, Expr::type);
        Map<List<SqlType>, Option> options = options(request);
        Option exact = options.get(types);
        if (exact == null && exactOnly) {
            return null;
        }
        List<Option> best = exact != null
                ? List.of(exact)
                : new Overloads<Option>(coercions, types).best(List.copyOf(options.values()));
        if (best.isEmpty()) {
            return null;
        }
        if (best.size() > 1 || best.get(0).ambiguous) {
            throw new SqlException(SqlState.AMBIGUOUS_FUNCTION, "%s %s is not unique", noun(request), describe(request))
                    .hint(
                            "Could not choose a best candidate %s. You might need to add explicit type casts.",
                            noun(request))
                    .at(request.name.position());
        }
        return match(best.get(0), request);
    }

    public SqlException undefined(Request request) {
        Optional<SqlException> absent = UnimplementedBuiltins.FUNCTIONS.refusal(request.name);
        if (absent.isPresent()
                && context.catalog().routines(request.name.name()).isEmpty()) {
            return absent.get();
        }
        return new SqlException(SqlState.UNDEFINED_FUNCTION, "%s %s does not exist", noun(request), describe(request))
                .hint(
                        "No %s matches the given name and argument types. You might need to add explicit type casts.",
                        noun(request))
                .at(request.name.position());
    }

    /** The call as error messages show it. */
    public String describe(Request request) {
        StringJoiner text = new StringJoiner(", ", request.name + "(", ")");
        int firstNamed = request.arguments.size() - request.names.size();
        for (int i = 0; i < request.arguments.size(); i++) {
            text.add((i < firstNamed ? "" : request.names.get(i - firstNamed) + " => ")
                    + coercions.typeNames().describe(request.arguments.get(i).type()));
        }
        return text.toString();
    }

    private static String noun(Request request) {
        return request.procedure ? "procedure" : "function";
    }

    /** Of routines that look the same to this call, an earlier schema wins, and then one that is not variadic. */
    private Map<List<SqlType>, Option> options(Request request) {
        Map<List<SqlType>, Option> options = new LinkedHashMap<>();
        List<Routine> routines = context.catalog().routines(request.name.name());
        for (int schema : new Names(context).routineSchemas(request.name)) {
            for (Routine routine : routines) {
                Option option = routine.header().parent() == schema ? fit(routine, request) : null;
                if (option != null) {
                    options.merge(option.types, option, FunctionResolver::prefer);
                }
            }
        }
        return options;
    }

    private static Option prefer(Option earlier, Option later) {
        if (earlier.routine.header().parent() != later.routine.header().parent()) {
            return earlier;
        }
        if (earlier.spread == later.spread) {
            return earlier.asAmbiguous();
        }
        return earlier.spread ? later : earlier;
    }

    private static @Nullable Option fit(Routine routine, Request request) {
        List<Routine.Parameter> parameters = request.procedure ? routine.parameters() : routine.inputs();
        int count = request.arguments.size();
        int last = parameters.size() - 1;
        boolean isVariadic = last >= 0 && parameters.get(last).mode() == Routine.Mode.VARIADIC;
        boolean spread = isVariadic && !request.variadic && count > last;
        if ((count > parameters.size() && !spread) || (isVariadic && !request.variadic && !request.names.isEmpty())) {
            return null;
        }
        List<Integer> places = new ArrayList<>();
        List<SqlType> types = new ArrayList<>();
        int positional = count - request.names.size();
        for (int i = 0; i < count; i++) {
            int place = i < positional
                    ? Math.min(i, last)
                    : Lists.map(parameters, Routine.Parameter::name).indexOf(request.names.get(i - positional));
            if (place < 0 || (i >= positional && places.contains(place))) {
                return null;
            }
            places.add(place);
            SqlType type = parameters.get(place).type();
            types.add(spread && place == last ? elementOf(type) : type);
        }
        for (int place = 0; place <= last; place++) {
            if (!places.contains(place) && parameters.get(place).defaultValue() == null) {
                return null;
            }
        }
        return request.variadic && !request.names.isEmpty() && places.get(count - 1) != last
                ? null
                : new Option(routine, parameters, types, places, spread, false);
    }

    private static SqlType elementOf(SqlType variadic) {
        if (variadic instanceof ArrayType array) {
            return array.element();
        } else if (variadic.equals(Types.ANYARRAY)) {
            return Types.ANYELEMENT;
        }
        return variadic.equals(Types.ANYCOMPATIBLEARRAY) ? Types.ANYCOMPATIBLE : variadic;
    }

    private Match match(Option option, Request request) {
        List<Expr> given = new ArrayList<>();
        List<SqlType> declared = new ArrayList<>();
        int last = option.parameters.size() - 1;
        int written = 0;
        for (int place = 0; place <= last; place++) {
            int first = option.places.indexOf(place);
            if (first < 0) {
                given.add(requireNonNull(option.parameters.get(place).defaultValue()));
                declared.add(option.parameters.get(place).type());
            } else {
                int end = option.spread && place == last ? option.places.size() : first + 1;
                given.addAll(request.arguments.subList(first, end));
                declared.addAll(option.types.subList(first, end));
                written = given.size();
            }
        }
        Polymorphism bound = Polymorphism.bind(declared, Lists.map(given, Expr::type), coercions);
        if (bound == null) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "arguments declared \"anyelement\" are not all alike");
        }
        List<Expr> arguments = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Expr argument = given.get(i);
            arguments.add(
                    argument.type().equals(declared.get(i))
                            ? argument
                            : coercions.implicit(argument, bound.resolve(declared.get(i))));
        }
        boolean takesAny = last >= 0
                && option.parameters.get(last).mode() == Routine.Mode.VARIADIC
                && option.parameters.get(last).type().equals(Types.ANY);
        if (takesAny && request.variadic && !(arguments.get(last).type().base() instanceof ArrayType)) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "VARIADIC argument must be an array");
        }
        boolean packs = option.spread && !takesAny;
        if (packs) {
            List<Expr> rest = arguments.subList(last, arguments.size());
            Expr array = new Expr.ArrayOf(
                    List.copyOf(rest),
                    false,
                    coercions.typeNames().arrayOf(rest.get(0).type()),
                    SqlType.NO_MODIFIER);
            rest.clear();
            arguments.add(array);
        }
        return new Match(
                option.routine,
                arguments,
                bound.resolve(option.routine.returnType()),
                Expr.Notation.function(false, request.variadic || packs, written));
    }
}
