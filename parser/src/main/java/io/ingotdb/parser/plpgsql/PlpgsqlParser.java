package io.ingotdb.parser.plpgsql;

import io.ingotdb.parser.Dialect;
import io.ingotdb.parser.grammar.Primaries;
import io.ingotdb.parser.grammar.Queries;
import io.ingotdb.parser.grammar.SessionCommands;
import io.ingotdb.parser.grammar.Statements;
import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.plpgsql.Program.VariableConflict;
import io.ingotdb.parser.tree.Identifier;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.Selector;
import io.ingotdb.types.Notice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Parses the body of a PL/pgSQL routine or DO block: its blocks, its control flow and its simple statements. */
public final class PlpgsqlParser {
    /** A block or loop around the statement being read. */
    private record Scope(@Nullable String label, boolean loop) {}

    private final Tokens in;
    private final BodyReader reader;
    private final CursorSteps cursors;
    private final ReportingSteps reporting;
    private final Deque<Scope> scopes = new ArrayDeque<>();

    private PlpgsqlParser(Tokens in, Dialect dialect) {
        this.in = in;
        this.reader = new BodyReader(in, dialect);
        this.cursors = new CursorSteps(in, reader);
        this.reporting = new ReportingSteps(in, reader);
    }

    /**
     * Parses a body. The position of an error is an offset into it.
     *
     * @param routineName labels the implicit outermost block, which EXIT can name
     */
    public static Program parse(String body, String routineName, Dialect dialect, Consumer<Notice> notices) {
        PlpgsqlParser parser = new PlpgsqlParser(new Tokens(dialect.lexer(body, notices)), dialect);
        parser.scopes.push(new Scope(routineName, false));
        return parser.in.read(tokens -> parser.program());
    }

    private Program program() {
        VariableConflict conflict = VariableConflict.UNSPECIFIED;
        Boolean printStrictParameters = null;
        while (in.accept("#")) {
            if (in.accept("variable_conflict")) {
                conflict = in.oneOf(new VariableConflict[] {
                    VariableConflict.ERROR, VariableConflict.USE_VARIABLE, VariableConflict.USE_COLUMN
                });
            } else if (in.accept("print_strict_params")) {
                printStrictParameters = in.either("on", "off");
            } else {
                in.expect("option", "dump");
            }
        }
        Step.Block block = block(label());
        in.accept(";");
        in.expectEnd();
        return new Program(block, conflict, printStrictParameters);
    }

    private @Nullable String label() {
        if (!in.accept("<<")) {
            return null;
        }
        String label = reader.identifier().name();
        in.expect(">>");
        return label;
    }

    private Step.Block block(@Nullable String label) {
        List<Declaration> declarations = in.at("declare") ? new Declarations(in, reader).section() : List.of();
        int line = reader.line();
        in.expect("begin");
        scopes.push(new Scope(label, false));
        List<Step> body = steps();
        List<Step.Handler> handlers = new ArrayList<>();
        if (in.accept("exception")) {
            do {
                handlers.add(handler());
            } while (in.at("when"));
        }
        scopes.pop();
        in.expect("end");
        endLabel(label);
        return new Step.Block(label, declarations, body, List.copyOf(handlers), line);
    }

    private Step.Handler handler() {
        in.expect("when");
        List<Step.Condition> conditions = new ArrayList<>();
        do {
            conditions.add(reporting.condition());
        } while (in.accept("or"));
        in.expect("then");
        return new Step.Handler(List.copyOf(conditions), steps());
    }

    private void endLabel(@Nullable String label) {
        if (!BodyReader.isName(in.peek())) {
            return;
        }
        Identifier end = reader.identifier();
        if (!end.name().equals(label)) {
            String problem =
                    label == null ? "specified for unlabeled block" : "differs from block's label \"" + label + '"';
            throw BodyReader.invalid("end label \"" + end.name() + "\" " + problem, end.position());
        }
    }

    private List<Step> steps() {
        in.descend();
        List<Step> steps = new ArrayList<>();
        while (!atEndOfSteps()) {
            if (!in.acceptPhrase("null", ";")) {
                steps.add(step());
                in.expect(";");
            }
        }
        in.ascend();
        return List.copyOf(steps);
    }

    private boolean atEndOfSteps() {
        return switch (in.symbol()) {
            case "end", "else", "when" -> true;
            case "elsif", "elseif", "exception" -> !atAssignment();
            default -> false;
        };
    }

    private boolean atAssignment() {
        int length = reader.nameLength();
        Token next = in.peek(length);
        return length > 0 && (next.is(":=") || next.is("=") || (next.is("[") && !in.at("return") && !in.at("perform")));
    }

    private Step step() {
        if (atAssignment()) {
            return assignment(reader.line());
        }
        boolean labelled = in.at("<<");
        String label = label();
        int line = reader.line();
        return switch (in.symbol()) {
            case "declare", "begin" -> block(label);
            case "loop" -> new Step.Loop(label, null, loopBody(label), line);
            case "while" -> {
                in.next();
                yield new Step.Loop(label, reader.expression("loop"), loopBody(label), line);
            }
            case "for" -> forLoop(label, line);
            case "foreach" -> forEach(label, line);
            default -> {
                if (labelled) {
                    throw in.syntaxError();
                }
                yield unlabelledStep(line);
            }
        };
    }

    private Step unlabelledStep(int line) {
        return switch (in.symbol()) {
            case "if" -> ifStep(line);
            case "case" -> caseStep(line);
            case "exit", "continue" -> exit(line);
            case "return" -> returnStep(line);
            case "perform" -> perform(line);
            case "execute" -> execute(line);
            case "raise", "assert", "get", "open", "fetch", "move", "close", "commit", "rollback" ->
                command(in.next(), line);
            default -> {
                if (!BodyReader.isName(in.peek())) {
                    throw in.syntaxError();
                }
                yield reader.sql(line);
            }
        };
    }

    private Step command(Token first, int line) {
        return switch (first.symbol()) {
            case "raise" -> reporting.raise(line);
            case "assert" ->
                new Step.Assert(reader.expression(";", ","), in.accept(",") ? reader.expression(";") : null, line);
            case "get" -> reporting.getDiagnostics(first.start(), line);
            case "open" -> cursors.open(line);
            case "fetch", "move" -> cursors.fetch(first, line);
            case "close" -> new Step.Close(reader.variable(), line);
            default -> new Step.EndTransaction(first.is("commit"), SessionCommands.chain(in), line);
        };
    }

    private Step assignment(int line) {
        int start = in.position();
        String text = reader.skip("SQL statement", ";");
        return reader.read(text, start, tokens -> {
            QualifiedName target = new QualifiedName(BodyReader.variable(tokens).parts(), start);
            List<Selector> selectors = Primaries.selectors(tokens);
            tokens.either(":=", "=");
            if (tokens.atStatementEnd()) {
                throw tokens.syntaxError();
            }
            return new Step.Assign(target, selectors, new Fragment<>(Queries.afterSelect(tokens), text, start), line);
        });
    }

    private Step ifStep(int line) {
        in.expect("if");
        List<Step.Branch> branches = new ArrayList<>();
        do {
            branches.add(branch());
        } while (in.accept("elsif") || in.accept("elseif"));
        List<Step> otherwise = in.accept("else") ? steps() : List.of();
        in.expect("end", "if");
        return new Step.If(List.copyOf(branches), otherwise, line);
    }

    private Step.Branch branch() {
        Fragment<Query> condition = reader.expression("then");
        in.expect("then");
        return new Step.Branch(condition, steps());
    }

    private Step caseStep(int line) {
        in.expect("case");
        Fragment<Query> operand = in.at("when") ? null : reader.expression("when");
        List<Step.Branch> branches = new ArrayList<>();
        while (in.accept("when")) {
            branches.add(branch());
        }
        List<Step> otherwise = in.accept("else") ? steps() : null;
        in.expect("end", "case");
        return new Step.Case(operand, List.copyOf(branches), otherwise, line);
    }

    private List<Step> loopBody(@Nullable String label) {
        in.expect("loop");
        scopes.push(new Scope(label, true));
        List<Step> body = steps();
        scopes.pop();
        in.expect("end", "loop");
        endLabel(label);
        return body;
    }

    private Step forLoop(@Nullable String label, int line) {
        in.expect("for");
        List<QualifiedName> targets = reader.variables();
        in.expect("in");
        int position = in.position();
        boolean reverse = in.accept("reverse");
        if (in.at("execute") || !isRangeAhead()) {
            if (reverse) {
                throw BodyReader.invalid("cannot specify REVERSE in query FOR loop", position);
            }
            return new Step.ForRows(label, targets, rowSource(targets), loopBody(label), line);
        }
        Fragment<Query> from = reader.expression("..");
        in.expect("..");
        Fragment<Query> to = reader.expression("loop", "by");
        Fragment<Query> by = in.accept("by") ? reader.expression("loop") : null;
        return new Step.ForRange(label, onlyTarget(targets, "integer"), reverse, from, to, by, loopBody(label), line);
    }

    private static String onlyTarget(List<QualifiedName> targets, String kind) {
        if (targets.size() > 1) {
            throw BodyReader.invalid(
                    kind + " FOR loop must have only one target variable",
                    targets.get(0).position());
        }
        return targets.get(0).name();
    }

    private boolean isRangeAhead() {
        for (int i = 0; ; i++) {
            Token token = in.peek(i);
            if (token.is("..") || token.is("loop") || token.is(";") || token.kind() == Token.Kind.END) {
                return token.is("..");
            }
        }
    }

    private Step.Source rowSource(List<QualifiedName> targets) {
        int length = reader.nameLength();
        boolean startsStatement =
                in.at("select") || in.at("values") || in.at("execute") || in.at("explain") || in.at("copy");
        if (startsStatement
                || length == 0
                || !(in.peek(length).is("loop") || in.peek(length).is("("))) {
            return reader.source("loop");
        }
        onlyTarget(targets, "cursor");
        return cursors.bound(reader.variable());
    }

    private Step forEach(@Nullable String label, int line) {
        in.expect("foreach");
        List<QualifiedName> targets = reader.variables();
        int slice = in.accept("slice") ? in.integer() : 0;
        in.expect("in", "array");
        return new Step.ForEach(label, targets, slice, reader.expression("loop"), loopBody(label), line);
    }

    private Step exit(int line) {
        Token first = in.next();
        boolean continues = first.is("continue");
        Identifier label = BodyReader.isName(in.peek()) ? reader.identifier() : null;
        if (label != null) {
            checkLabel(label, continues);
        } else if (scopes.stream().noneMatch(Scope::loop)) {
            throw BodyReader.invalid(
                    continues
                            ? "CONTINUE cannot be used outside a loop"
                            : "EXIT cannot be used outside a loop, unless it has a label",
                    first.start());
        }
        return new Step.Exit(
                continues,
                label == null ? null : label.name(),
                in.accept("when") ? reader.expression(";") : null,
                line);
    }

    private void checkLabel(Identifier label, boolean continues) {
        for (Scope scope : scopes) {
            if (label.name().equals(scope.label())) {
                if (continues && !scope.loop()) {
                    throw BodyReader.invalid(
                            "block label \"" + label.name() + "\" cannot be used in CONTINUE", label.position());
                }
                return;
            }
        }
        throw BodyReader.invalid(
                "there is no label \"" + label.name() + "\" attached to any block or loop enclosing this statement",
                label.position());
    }

    private Step returnStep(int line) {
        in.expect("return");
        if (in.at("query") && !in.peek(1).is(";") && !in.peek(1).is("||")) {
            in.next();
            return new Step.ReturnQuery(reader.source(";"), line);
        }
        boolean next = in.accept("next");
        Fragment<Query> value = in.at(";") ? null : reader.expression(";");
        return next ? new Step.ReturnNext(value, line) : new Step.Return(value, line);
    }

    private Step perform(int line) {
        // SELECT is one letter shorter, so the text starts one later and its offsets still match the body's.
        int start = in.position() + 1;
        String rest = reader.skip("SQL statement", ";").substring("perform".length());
        return new Step.Perform(reader.parse("SELECT" + rest, start, Statements::statement), line);
    }

    private Step execute(int line) {
        in.expect("execute");
        Fragment<Query> command = reader.expression(";", "into", "using");
        Step.Into into = in.accept("into") ? reader.into() : null;
        List<Fragment<Query>> parameters =
                in.accept("using") ? in.list(item -> reader.expression(";", ",", "into")) : List.of();
        if (into == null && in.accept("into")) {
            into = reader.into();
        }
        return new Step.Execute(new Step.DynamicSql(command, parameters), into, line);
    }
}
