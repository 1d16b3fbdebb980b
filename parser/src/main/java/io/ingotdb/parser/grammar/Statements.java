package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.SqlException;
import java.util.ArrayList;
import java.util.List;

/** Chooses a statement by its first word, and reads those that wrap or run others. */
public final class Statements {
    private Statements() {}

    public static Statement statement(Tokens in) {
        return switch (in.symbol()) {
            case "select", "insert", "update", "delete", "merge", "with", "values", "table", "(" ->
                DataChanges.preparable(in);
            case "create" -> Definitions.create(in);
            case "alter" -> Alterations.alter(in);
            case "drop" -> Definitions.drop(in);
            case "comment" -> Definitions.comment(in);
            case "grant", "revoke" -> Privileges.grant(in);
            case "reassign" -> Roles.reassignOwned(in);
            case "truncate" -> Relations.truncate(in);
            case "reindex" -> Relations.reindex(in);
            case "cluster" -> Relations.cluster(in);
            case "refresh" -> Relations.refresh(in);
            case "explain" -> explain(in);
            case "copy" -> Copies.copy(in);
            case "call" -> {
                in.next();
                yield new Statement.Call(Calls.arguments(in, Names.function(in)));
            }
            case "do" -> doBlock(in);
            case "load" -> unsupported(in, "LOAD");
            case "import" -> unsupported(in, "IMPORT FOREIGN SCHEMA");
            case "security" -> Definitions.securityLabel(in);
            default -> SessionCommands.command(in);
        };
    }

    /** Skips the rest of a statement. */
    static Statement unsupported(Tokens in, String feature) {
        int depth = 0;
        while (!in.at(Token.Kind.END) && !(depth <= 0 && in.at(";"))) {
            depth += in.peek().nesting();
            in.next();
        }
        return new Statement.Unsupported(feature);
    }

    private static Statement explain(Tokens in) {
        in.expect("explain");
        List<Option> options = new ArrayList<>();
        if (in.at("(") && !Queries.atParenthesized(in)) {
            options.addAll(Options.utility(in));
        } else {
            int position = in.position();
            if (Options.acceptAnalyze(in)) {
                options.add(new Option("analyze", null, position));
            }
            Options.acceptWord(in, "verbose", options);
        }
        Token first = in.peek();
        Statement statement = switch (first.symbol()) {
            case "declare", "execute", "refresh", "create" -> statement(in);
            default -> DataChanges.preparable(in);
        };
        if (first.is("create") && !(statement instanceof RelationDefinition.CreateTableAs)) {
            throw in.syntaxError();
        }
        return new Statement.Explain(List.copyOf(options), statement);
    }

    private static Statement doBlock(Tokens in) {
        in.expect("do");
        String body = null;
        String language = null;
        do {
            int position = in.position();
            boolean isLanguage = in.accept("language");
            String value = isLanguage ? in.wordOrString() : in.string();
            if ((isLanguage ? language : body) != null) {
                throw Refusals.redundantOption(position);
            }
            if (isLanguage) {
                language = value;
            } else {
                body = value;
            }
        } while (!in.atStatementEnd());
        if (body == null) {
            throw Refusals.invalid("no inline code specified", SqlException.NO_POSITION);
        }
        return new Statement.Do(body, language == null ? "plpgsql" : language);
    }
}
