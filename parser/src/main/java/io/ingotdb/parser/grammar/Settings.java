package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.SessionCommand.SetSetting;
import io.ingotdb.parser.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SET, RESET and SHOW, and the modes of a transaction. */
final class Settings {
    private Settings() {}

    /** What follows the word SET. */
    static Statement set(Tokens in) {
        if (!atAssignment(in) && in.accept("constraints")) {
            List<QualifiedName> names = in.accept("all") ? List.of() : in.list(Names::relation);
            return new SessionCommand.SetConstraints(names, in.either("deferred", "immediate"));
        }
        boolean local = !atAssignment(in) && in.accept("local");
        if (!local
                && in.at("session")
                && !atAssignment(in)
                && !in.peek(1).is("authorization")
                && !in.peek(1).is("characteristics")) {
            in.next();
        }
        if (in.accept("transaction", "snapshot")) {
            return new SessionCommand.SetSnapshot(in.string());
        }
        if (!atAssignment(in) && in.accept("transaction")) {
            return new SessionCommand.SetTransaction(false, local, transactionModes(in));
        }
        if (in.accept("session", "characteristics")) {
            in.expect("as", "transaction");
            return new SessionCommand.SetTransaction(true, local, transactionModes(in));
        }
        return setting(in, local);
    }

    /** A SET or RESET clause of a database, role or routine. */
    static SessionCommand.SettingChange change(Tokens in) {
        return in.either("set", "reset") ? setting(in, false) : new SessionCommand.Reset(nameOrAll(in));
    }

    /** What follows ALTER SYSTEM, which has none of the special forms. */
    static Statement alterSystem(Tokens in) {
        if (!in.either("set", "reset")) {
            return new SessionCommand.AlterSystem(new SessionCommand.Reset(in.accept("all") ? null : name(in)));
        }
        return new SessionCommand.AlterSystem(assignment(in, name(in), false));
    }

    /** Whether the current word starts the name of a setting, whatever else it could mean. */
    static boolean atAssignment(Tokens in) {
        Token next = in.peek(1);
        return next.is("to") || next.is("=") || next.is(".") || next.is("from");
    }

    private static SetSetting setting(Tokens in, boolean local) {
        SetSetting special = atAssignment(in) ? null : specialSetting(in, local);
        if (special != null) {
            return special;
        }
        String name = name(in);
        if (in.acceptPhrase("from", "current")) {
            return new SetSetting(name, List.of(), local, true);
        }
        return assignment(in, name, local);
    }

    private static SetSetting assignment(Tokens in, String name, boolean local) {
        in.either("to", "=");
        return new SetSetting(name, in.accept("default") ? List.of() : in.list(Settings::value), local, false);
    }

    private static @Nullable SetSetting specialSetting(Tokens in, boolean local) {
        if (in.accept("time", "zone")) {
            return new SetSetting(
                    "timezone",
                    in.accept("default") || in.accept("local") ? List.of() : List.of(zone(in)),
                    local,
                    false);
        }
        if (in.accept("session", "authorization")) {
            return new SetSetting("session_authorization", in.accept("default") ? List.of() : word(in), local, false);
        }
        if (in.accept("role")) {
            return new SetSetting("role", word(in), local, false);
        }
        if (in.accept("schema")) {
            return new SetSetting("search_path", string(in), local, false);
        }
        if (in.accept("names")) {
            return new SetSetting(
                    "client_encoding",
                    in.accept("default") || in.atStatementEnd() ? List.of() : string(in),
                    local,
                    false);
        }
        if (in.accept("xml", "option")) {
            int position = in.position();
            return new SetSetting(
                    "xmloption",
                    List.of(Nodes.string(in.either("document", "content") ? "DOCUMENT" : "CONTENT", position)),
                    local,
                    false);
        }
        if (in.accept("catalog")) {
            throw Refusals.unsupported(
                    "current database cannot be changed", string(in).get(0).position());
        }
        return null;
    }

    private static List<Expression> word(Tokens in) {
        int position = in.position();
        return List.of(Nodes.string(in.wordOrString(), position));
    }

    private static List<Expression> string(Tokens in) {
        int position = in.position();
        return List.of(Nodes.string(in.string(), position));
    }

    private static Expression zone(Tokens in) {
        if (!in.at("interval")) {
            return value(in);
        }
        Expression.Cast interval = Primaries.typedLiteral(in);
        if (!TypeNames.isTimeZoneInterval(interval.type())) {
            throw Refusals.invalid(
                    "time zone interval must be HOUR or HOUR TO MINUTE",
                    interval.type().modifiers().get(0).position());
        }
        return interval;
    }

    private static Expression value(Tokens in) {
        int position = in.position();
        return in.atSignedNumber() ? Options.numberLiteral(in) : Nodes.string(Options.booleanOrString(in), position);
    }

    private static String name(Tokens in) {
        StringBuilder name = new StringBuilder(in.name());
        while (in.accept(".")) {
            name.append('.').append(in.name());
        }
        return name.toString();
    }

    /** The setting of RESET or SHOW; null for ALL. */
    static @Nullable String nameOrAll(Tokens in) {
        if (in.accept("time", "zone")) {
            return "timezone";
        }
        if (in.accept("transaction", "isolation")) {
            in.expect("level");
            return "transaction_isolation";
        }
        if (in.accept("session", "authorization")) {
            return "session_authorization";
        }
        return in.accept("all") ? null : name(in);
    }

    static List<Option> optionalTransactionModes(Tokens in) {
        return in.atStatementEnd() ? List.of() : transactionModes(in);
    }

    private static List<Option> transactionModes(Tokens in) {
        List<Option> modes = new ArrayList<>();
        do {
            modes.add(transactionMode(in));
        } while (in.accept(",") || !in.atStatementEnd());
        return List.copyOf(modes);
    }

    private static Option transactionMode(Tokens in) {
        int position = in.position();
        if (in.acceptPhrase("isolation", "level")) {
            return Options.text("transaction_isolation", isolationLevel(in), position);
        }
        if (in.accept("read")) {
            return Options.text("transaction_read_only", in.either("only", "write") ? "on" : "off", position);
        }
        boolean negated = in.accept("not");
        in.expect("deferrable");
        return Options.text("transaction_deferrable", negated ? "off" : "on", position);
    }

    private static String isolationLevel(Tokens in) {
        if (in.acceptPhrase("repeatable", "read")) {
            return "repeatable read";
        }
        if (in.either("serializable", "read")) {
            return "serializable";
        }
        return in.either("committed", "uncommitted") ? "read committed" : "read uncommitted";
    }
}
