package io.ingotdb.parser.plpgsql;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.plpgsql.Step.DiagnosticsItem;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Arrays;
import java.util.List;

/** Reads RAISE and GET DIAGNOSTICS, each from after its first word to before its semicolon, and error conditions. */
final class ReportingSteps {
    private final Tokens in;
    private final BodyReader reader;

    ReportingSteps(Tokens in, BodyReader reader) {
        this.in = in;
        this.reader = reader;
    }

    Step raise(int line) {
        Step.Level level = switch (in.symbol()) {
            case "debug", "log", "info", "notice", "warning", "exception" -> {
                Step.Level written = in.oneOf(Step.Level.values());
                if (in.at(";")) {
                    throw in.syntaxError();
                }
                yield written;
            }
            default -> Step.Level.EXCEPTION;
        };
        Step.Condition condition = null;
        String format = null;
        List<Fragment<Query>> arguments = List.of();
        if (in.at(Token.Kind.STRING)) {
            format = in.string();
            arguments = in.accept(",") ? in.list(item -> reader.expression(";", ",", "using")) : List.of();
        } else if (!in.at("using") && !in.at(";")) {
            condition = condition();
        }
        List<Step.RaiseOption> options = in.accept("using") ? in.list(item -> option()) : List.of();
        if (format != null && in.at(";")) {
            checkArgumentCount(format, arguments.size());
        }
        return new Step.Raise(level, condition, format, arguments, options, line);
    }

    private static void checkArgumentCount(String format, int count) {
        long places = format.replace("%%", "").chars().filter(c -> c == '%').count();
        if (places != count) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR, "too %s parameters specified for RAISE", count > places ? "many" : "few");
        }
    }

    private Step.RaiseOption option() {
        Step.RaiseField field = constant(Step.RaiseField.values(), "unrecognized RAISE statement option");
        if (!in.accept("=") && !in.accept(":=")) {
            throw in.error("syntax error, expected \"=\"");
        }
        return new Step.RaiseOption(field, reader.expression(";", ","));
    }

    private <E extends Enum<E>> E constant(E[] constants, String problem) {
        if (Arrays.stream(constants).noneMatch(constant -> constant.name().equalsIgnoreCase(in.symbol()))) {
            throw in.error(problem);
        }
        return in.oneOf(constants);
    }

    Step.Condition condition() {
        if (!in.accept("sqlstate")) {
            return new Step.Condition(reader.identifier().name(), false);
        }
        Token token = in.peek();
        String code = in.string();
        if (code.length() != 5 || !code.chars().allMatch(c -> (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z'))) {
            throw in.error("invalid SQLSTATE code", token);
        }
        return new Step.Condition(code, true);
    }

    Step getDiagnostics(int position, int line) {
        boolean stacked = !in.accept("current") && in.accept("stacked");
        in.expect("diagnostics");
        List<Step.Diagnostic> items = in.list(item -> diagnostic());
        for (Step.Diagnostic diagnostic : items) {
            DiagnosticsItem item = diagnostic.item();
            boolean aboutError = item != DiagnosticsItem.ROW_COUNT && item != DiagnosticsItem.PG_ROUTINE_OID;
            if (item != DiagnosticsItem.PG_CONTEXT && aboutError != stacked) {
                throw BodyReader.invalid(
                        "diagnostics item " + item + " is not allowed in GET " + (stacked ? "STACKED" : "CURRENT")
                                + " DIAGNOSTICS",
                        position);
            }
        }
        return new Step.GetDiagnostics(stacked, items, line);
    }

    private Step.Diagnostic diagnostic() {
        QualifiedName target = reader.variable();
        in.either("=", ":=");
        return new Step.Diagnostic(target, constant(DiagnosticsItem.values(), "unrecognized GET DIAGNOSTICS item"));
    }
}
