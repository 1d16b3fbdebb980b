package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.RoutineDefinition.Mode;
import io.ingotdb.parser.tree.RoutineDefinition.Parameter;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Statements that define functions, procedures and aggregates. */
final class Routines {
    /** An aggregate's parameters, of which {@code direct} stand before ORDER BY; -1 if there is none. */
    record AggregateParameters(List<Parameter> all, int direct) {}

    private Routines() {}

    static Statement create(Tokens in, boolean orReplace) {
        boolean procedure = in.either("procedure", "function");
        QualifiedName name = Names.function(in);
        List<Parameter> parameters = new ArrayList<>(in.enclosed("(", Routines::parameterWithDefault, ")"));
        TypeName returns = null;
        if (!procedure && !in.at("returns", "null") && in.accept("returns")) {
            returns = in.at("table") ? returnsTable(in, parameters) : TypeNames.routineType(in);
        }
        return new RoutineDefinition.CreateRoutine(
                name, procedure, orReplace, List.copyOf(parameters), returns, traits(in, true), body(in));
    }

    private static TypeName returnsTable(Tokens in, List<Parameter> parameters) {
        int position = in.next().start();
        List<Parameter> columns = in.parenthesized(Routines::tableColumn);
        for (Parameter parameter : parameters) {
            if (isOutput(parameter)) {
                throw Refusals.invalid(
                        "OUT and INOUT arguments aren't allowed in TABLE functions", parameter.position());
            }
        }
        parameters.addAll(columns);
        return (columns.size() == 1
                        ? columns.get(0).type()
                        : TypeName.of(QualifiedName.system("record", position), null, List.of()))
                .asSet();
    }

    private static boolean isOutput(Parameter parameter) {
        return parameter.mode() == Mode.OUT || parameter.mode() == Mode.INOUT;
    }

    private static Parameter tableColumn(Tokens in) {
        Token name = in.nextIf(in.peek().isTypeOrFunctionName());
        return new Parameter(name.value(), Mode.TABLE, TypeNames.routineType(in), null, name.start());
    }

    private static Parameter parameterWithDefault(Tokens in) {
        Parameter parameter = parameter(in);
        if (!in.accept("default") && !in.accept("=")) {
            return parameter;
        }
        return new Parameter(
                parameter.name(), parameter.mode(), parameter.type(), Expressions.expression(in), parameter.position());
    }

    static Parameter parameter(Tokens in) {
        int position = in.position();
        Mode mode = mode(in);
        boolean named = in.peek().isTypeOrFunctionName()
                && !in.at("double", "precision")
                && (in.peek(1).isNonReserved()
                        || in.peek(1).is("in")
                        || in.peek(1).is("variadic"));
        String name = named ? in.next().value() : null;
        if (mode == null) {
            mode = mode(in);
        }
        return new Parameter(name, mode == null ? Mode.IN : mode, TypeNames.routineType(in), null, position);
    }

    private static @Nullable Mode mode(Tokens in) {
        if (in.accept("in", "out")) {
            return Mode.INOUT;
        }
        return in.at("in") || in.at("out") || in.at("inout") || in.at("variadic") ? in.oneOf(Mode.values()) : null;
    }

    static Statement alter(Tokens in, ObjectKind kind, ObjectName.Routine routine) {
        RoutineDefinition.Traits traits = traits(in, false);
        if (traits.options().isEmpty() && traits.settings().isEmpty()) {
            throw in.syntaxError();
        }
        in.accept("restrict");
        return new RoutineDefinition.AlterRoutine(kind, routine, traits);
    }

    private static RoutineDefinition.Traits traits(Tokens in, boolean creating) {
        List<Option> options = new ArrayList<>();
        List<SessionCommand.SettingChange> settings = new ArrayList<>();
        while (!in.atStatementEnd() && !(creating ? in.at("return") || in.at("begin") : in.at("restrict"))) {
            if (in.at("set") || in.at("reset")) {
                settings.add(Settings.change(in));
            } else {
                boolean onlyAtCreation = in.at("as") || in.at("language") || in.at("transform") || in.at("window");
                options.add(trait(in, in.nextIf(creating || !onlyAtCreation)));
            }
        }
        return new RoutineDefinition.Traits(List.copyOf(options), List.copyOf(settings));
    }

    private static Option trait(Tokens in, Token first) {
        int position = first.start();
        String word = first.symbol();
        return switch (word) {
            case "as" -> {
                String body = in.string();
                yield new Option(
                        word, new Option.Words(in.accept(",") ? List.of(body, in.string()) : List.of(body)), position);
            }
            case "language" -> Options.text(word, in.wordOrString(), position);
            case "transform" -> new Option(word, new Option.Words(in.list(Routines::transformedType)), position);
            case "immutable", "stable", "volatile" -> Options.text("volatility", word, position);
            case "strict", "leakproof", "window" -> Options.flag(word, true, position);
            case "called", "returns" -> {
                if (first.is("returns")) {
                    in.expect("null");
                }
                in.expect("on", "null", "input");
                yield Options.flag("strict", first.is("returns"), position);
            }
            case "not" -> {
                in.expect("leakproof");
                yield Options.flag("leakproof", false, position);
            }
            case "external", "security" -> {
                if (first.is("external")) {
                    in.expect("security");
                }
                yield Options.flag("security", in.either("definer", "invoker"), position);
            }
            case "cost", "rows" -> Options.number(in, word, position);
            case "support" -> new Option(word, new Option.Name(Names.dotted(in)), position);
            case "parallel" -> Options.text(word, in.name(), position);
            default -> throw in.error("syntax error", first);
        };
    }

    private static String transformedType(Tokens in) {
        in.expect("for", "type");
        return TypeNames.type(in).toString();
    }

    private static RoutineDefinition.@Nullable SqlBody body(Tokens in) {
        int start = in.position();
        List<Statement> statements = new ArrayList<>();
        boolean atomic = in.acceptPhrase("begin", "atomic");
        if (atomic) {
            in.descend();
            while (!in.accept("end")) {
                if (!in.at(";")) {
                    statements.add(in.at("return") ? returnStatement(in) : Statements.statement(in));
                }
                in.expect(";");
            }
            in.ascend();
        } else if (in.at("return")) {
            statements.add(returnStatement(in));
        } else {
            return null;
        }
        return new RoutineDefinition.SqlBody(
                List.copyOf(statements), atomic, in.text().substring(start, in.previousEnd()));
    }

    private static Statement returnStatement(Tokens in) {
        int position = in.next().start();
        return Query.of(Nodes.select(List.of(Expressions.expression(in)), List.of(), position));
    }

    static Statement aggregate(Tokens in, boolean orReplace) {
        in.expect("aggregate");
        QualifiedName name = Names.function(in);
        if (in.peek(2).is("=")) {
            return new RoutineDefinition.CreateAggregate(name, orReplace, null, -1, Options.definition(in));
        }
        AggregateParameters parameters = aggregateParameters(in);
        return new RoutineDefinition.CreateAggregate(
                name, orReplace, parameters.all(), parameters.direct(), Options.definition(in));
    }

    static AggregateParameters aggregateParameters(Tokens in) {
        in.expect("(");
        if (in.acceptPhrase("*", ")")) {
            return new AggregateParameters(List.of(), -1);
        }
        List<Parameter> direct = in.at("order") ? List.of() : in.list(Routines::aggregateParameter);
        List<Parameter> ordered = in.acceptPhrase("order", "by") ? in.list(Routines::aggregateParameter) : List.of();
        in.expect(")");
        if (ordered.isEmpty()) {
            return new AggregateParameters(direct, -1);
        }
        Parameter lastDirect = direct.isEmpty() ? null : direct.get(direct.size() - 1);
        if (lastDirect == null || lastDirect.mode() != Mode.VARIADIC) {
            return new AggregateParameters(
                    Stream.concat(direct.stream(), ordered.stream()).toList(), direct.size());
        }
        // One VARIADIC parameter then stands for both the direct and the aggregated arguments.
        Parameter first = ordered.get(0);
        if (ordered.size() > 1
                || first.mode() != Mode.VARIADIC
                || !first.type().toString().equals(lastDirect.type().toString())) {
            throw Refusals.unsupported(
                    "an ordered-set aggregate with a VARIADIC direct argument must have one VARIADIC aggregated argument of the same data type",
                    first.position());
        }
        return new AggregateParameters(direct, direct.size());
    }

    private static Parameter aggregateParameter(Tokens in) {
        Parameter parameter = parameter(in);
        if (isOutput(parameter)) {
            throw Refusals.unsupported("aggregates cannot have output arguments", parameter.position());
        }
        return parameter;
    }
}
