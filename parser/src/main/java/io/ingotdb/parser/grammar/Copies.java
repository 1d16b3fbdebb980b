package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** COPY, with its options in the old syntax or the new. */
final class Copies {
    private Copies() {}

    static Statement copy(Tokens in) {
        in.expect("copy");
        List<Option> options = new ArrayList<>();
        if (in.accept("(")) {
            Statement query = DataChanges.preparable(in);
            in.expect(")", "to");
            boolean program = in.accept("program");
            String file = file(in, program);
            return new Statement.Copy(null, List.of(), query, false, file, program, options(in, options), null);
        }
        if (in.at("binary")) {
            options.add(oldOption(in));
        }
        QualifiedName table = Names.relation(in);
        List<String> columns = Names.optionalColumns(in);
        boolean from = in.either("from", "to");
        boolean program = in.accept("program");
        String file = file(in, program);
        int position = in.position();
        if (in.acceptPhrase("using", "delimiters") || in.accept("delimiters")) {
            options.add(Options.text("delimiter", in.string(), position));
        }
        List<Option> all = options(in, options);
        if (!from && in.at("where")) {
            throw Refusals.invalid("WHERE clause not allowed with COPY TO", in.position());
        }
        return new Statement.Copy(table, columns, null, from, file, program, all, Expressions.after(in, "where"));
    }

    private static @Nullable String file(Tokens in, boolean program) {
        if (!in.at("stdin") && !in.at("stdout")) {
            return in.string();
        }
        int position = in.next().start();
        if (program) {
            throw Refusals.invalid("STDIN/STDOUT not allowed with PROGRAM", position);
        }
        return null;
    }

    private static List<Option> options(Tokens in, List<Option> options) {
        in.accept("with");
        if (in.at("(")) {
            options.addAll(in.parenthesized(Copies::option));
        } else {
            while (!in.atStatementEnd() && !in.at("where")) {
                options.add(oldOption(in));
            }
        }
        return List.copyOf(options);
    }

    private static Option option(Tokens in) {
        int position = in.position();
        String name = in.label();
        if (name.equals("rejects") && in.peek().isName()) {
            return new Option(name, new Option.Name(Names.relation(in)), position);
        }
        Option.Value value = switch (in.symbol()) {
            case ",", ")" -> null;
            case "*" -> columns(in);
            case "default" -> new Option.Text(in.next().value());
            case "(" -> new Option.Words(in.parenthesized(Options::booleanOrString));
            default -> Options.scalar(in);
        };
        return new Option(name, value, position);
    }

    private static Option oldOption(Tokens in) {
        Token word = in.next();
        int position = word.start();
        return switch (word.symbol()) {
            case "binary", "csv" -> Options.text("format", word.symbol(), position);
            case "freeze", "header" -> Options.flag(word.symbol(), true, position);
            case "encoding" -> Options.text("encoding", in.string(), position);
            case "delimiter", "null", "quote", "escape" -> {
                in.accept("as");
                yield Options.text(word.symbol(), in.string(), position);
            }
            case "force" -> {
                String name;
                if (in.acceptPhrase("not", "null")) {
                    name = "force_not_null";
                } else if (in.either("quote", "null")) {
                    name = "force_quote";
                } else {
                    name = "force_null";
                }
                yield new Option(name, columns(in), position);
            }
            default -> throw in.error("syntax error", word);
        };
    }

    private static Option.Value columns(Tokens in) {
        return in.accept("*") ? new Option.All() : new Option.Words(in.list(Tokens::name));
    }
}
