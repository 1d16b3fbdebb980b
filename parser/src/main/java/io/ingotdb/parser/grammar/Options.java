package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Option;
import java.util.ArrayList;
import java.util.List;

/** The several forms of option list. */
final class Options {
    private Options() {}

    static Option text(String name, String value, int position) {
        return new Option(name, new Option.Text(value), position);
    }

    static Option flag(String name, boolean on, int position) {
        return text(name, Boolean.toString(on), position);
    }

    static Option number(Tokens in, String name, int position) {
        return new Option(name, new Option.Numeral(in.signedNumber()), position);
    }

    /** Adds the given word as an option if it is there. */
    static void acceptWord(Tokens in, String word, List<Option> options) {
        if (in.at(word)) {
            options.add(new Option(word, null, in.next().start()));
        }
    }

    static Expression numberLiteral(Tokens in) {
        int position = in.position();
        boolean decimal = in.peek(in.peek().isNumber() ? 0 : 1).kind() == Token.Kind.DECIMAL;
        return new Expression.Literal(
                decimal ? Expression.LiteralKind.DECIMAL : Expression.LiteralKind.INTEGER, in.signedNumber(), position);
    }

    /** A string, or a word that is not reserved or is TRUE, FALSE or ON. */
    static String booleanOrString(Tokens in) {
        return in.at("true") || in.at("false") || in.at("on") ? in.next().value() : in.wordOrString();
    }

    static Option.Value scalar(Tokens in) {
        return in.atSignedNumber() ? new Option.Numeral(in.signedNumber()) : new Option.Text(booleanOrString(in));
    }

    /** {@code (name [value], ...)}, as EXPLAIN and VACUUM take. */
    static List<Option> utility(Tokens in) {
        return in.parenthesized(Options::utilityOption);
    }

    private static Option utilityOption(Tokens in) {
        int position = in.position();
        String name = acceptAnalyze(in)
                ? "analyze"
                : in.nextIf(in.peek().isNonReserved()).value();
        return new Option(name, in.at(",") || in.at(")") ? null : scalar(in), position);
    }

    static boolean acceptAnalyze(Tokens in) {
        return in.accept("analyze") || in.accept("analyse");
    }

    /** {@code ([namespace.]name [= value], ...)} */
    static List<Option> storageParameters(Tokens in) {
        return in.parenthesized(Options::storageParameter);
    }

    /** An optional {@code WITH (...)}. */
    static List<Option> with(Tokens in) {
        return in.accept("with") ? storageParameters(in) : List.of();
    }

    private static Option storageParameter(Tokens in) {
        int position = in.position();
        String name = in.label();
        if (in.accept(".")) {
            name += "." + in.label();
        }
        return new Option(name, in.accept("=") ? definitionValue(in) : null, position);
    }

    /** {@code (name [= value], ...)}, as defines a type, an operator or an aggregate. */
    static List<Option> definition(Tokens in) {
        return in.parenthesized(item -> definitionItem(item, false));
    }

    /** A change to a definition, in which NONE takes a value away. */
    static List<Option> redefinition(Tokens in) {
        return in.parenthesized(item -> definitionItem(item, true));
    }

    private static Option definitionItem(Tokens in, boolean noneIsAbsent) {
        int position = in.position();
        String name = in.label();
        boolean hasValue = in.accept("=") && !(noneIsAbsent && in.accept("none"));
        return new Option(name, hasValue ? definitionValue(in) : null, position);
    }

    private static Option.Value definitionValue(Tokens in) {
        if (in.peek().isNumber() || (in.atSignedNumber() && in.peek(1).isNumber())) {
            return new Option.Numeral(in.signedNumber());
        }
        if (Names.atOperator(in) || in.at("operator", "(")) {
            return new Option.Name(Names.operator(in));
        }
        if (in.at(Token.Kind.STRING)
                || in.at("none")
                || (in.peek().isLabel() && !in.peek().isNonReserved())) {
            return new Option.Text(in.next().value());
        }
        return new Option.Type(TypeNames.routineType(in));
    }

    /** Any number of the options of a sequence. */
    static List<Option> sequence(Tokens in) {
        List<Option> options = new ArrayList<>();
        while (atSequenceOption(in)) {
            options.add(sequenceOption(in));
        }
        return List.copyOf(options);
    }

    static boolean atSequenceOption(Tokens in) {
        return switch (in.symbol()) {
            case "as",
                    "cache",
                    "cycle",
                    "no",
                    "increment",
                    "logged",
                    "unlogged",
                    "maxvalue",
                    "minvalue",
                    "owned",
                    "sequence",
                    "start",
                    "restart" -> true;
            default -> false;
        };
    }

    static Option sequenceOption(Tokens in) {
        int position = in.position();
        String word = in.nextIf(atSequenceOption(in)).symbol();
        return switch (word) {
            case "as" -> new Option(word, new Option.Type(TypeNames.simple(in)), position);
            case "cycle", "logged", "unlogged" -> flag(word, true, position);
            case "no" -> {
                if (in.accept("cycle")) {
                    yield flag("cycle", false, position);
                }
                yield new Option(in.either("maxvalue", "minvalue") ? "maxvalue" : "minvalue", null, position);
            }
            case "owned", "sequence" -> {
                String second = word.equals("owned") ? "by" : "name";
                in.expect(second);
                yield new Option(word + "_" + second, new Option.Name(Names.dotted(in)), position);
            }
            case "restart" ->
                in.accept("with") || in.atSignedNumber()
                        ? number(in, word, position)
                        : new Option(word, null, position);
            case "increment", "start" -> {
                in.accept(word.equals("start") ? "with" : "by");
                yield number(in, word, position);
            }
            default -> number(in, word, position);
        };
    }
}
