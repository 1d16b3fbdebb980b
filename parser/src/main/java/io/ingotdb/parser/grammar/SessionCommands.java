package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.SessionCommand.FetchDirection;
import io.ingotdb.parser.tree.SessionCommand.LockMode;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TableReference;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Transaction control, prepared statements, cursors, notifications, locks and upkeep. */
public final class SessionCommands {
    private SessionCommands() {}

    static Statement command(Tokens in) {
        Token first = in.next();
        return switch (first.symbol()) {
            case "begin" -> {
                noiseWord(in);
                yield new SessionCommand.Begin(false, Settings.optionalTransactionModes(in));
            }
            case "start" -> {
                in.expect("transaction");
                yield new SessionCommand.Begin(true, Settings.optionalTransactionModes(in));
            }
            case "commit", "end", "rollback", "abort" -> endTransaction(in, first);
            case "savepoint" -> new SessionCommand.Savepoint(in.name());
            case "release" -> new SessionCommand.Release(savepoint(in));
            case "set" -> Settings.set(in);
            case "reset" -> new SessionCommand.Reset(Settings.nameOrAll(in));
            case "show" -> new SessionCommand.Show(Settings.nameOrAll(in));
            case "prepare" -> prepare(in);
            case "execute" -> execute(in);
            case "deallocate" -> {
                if (in.at("prepare") && in.peek(1).isLabel()) {
                    in.next();
                }
                yield new SessionCommand.Deallocate(nameUnless(in, "all"));
            }
            case "declare" -> declare(in);
            case "fetch", "move" -> fetch(in, first.is("move"));
            case "close" -> new SessionCommand.CloseCursor(nameUnless(in, "all"));
            case "listen" -> new SessionCommand.Listen(in.name());
            case "unlisten" -> new SessionCommand.Unlisten(nameUnless(in, "*"));
            case "notify" -> new SessionCommand.Notify(in.name(), in.accept(",") ? in.string() : "");
            case "discard" ->
                new SessionCommand.Discard(
                        in.accept("temporary")
                                ? SessionCommand.DiscardTarget.TEMP
                                : in.oneOf(SessionCommand.DiscardTarget.values()));
            case "lock" -> lock(in);
            case "vacuum", "analyze", "analyse" -> vacuum(in, !first.is("vacuum"));
            case "checkpoint" -> new SessionCommand.Checkpoint();
            default -> throw in.error("syntax error", first);
        };
    }

    private static @Nullable String nameUnless(Tokens in, String everything) {
        return in.accept(everything) ? null : in.name();
    }

    private static void noiseWord(Tokens in) {
        if (!in.accept("work")) {
            in.accept("transaction");
        }
    }

    private static Statement endTransaction(Tokens in, Token first) {
        if ((first.is("commit") || first.is("rollback")) && in.accept("prepared")) {
            return new SessionCommand.FinishPrepared(in.string(), first.is("commit"));
        }
        noiseWord(in);
        if (first.is("rollback") && in.accept("to")) {
            return new SessionCommand.RollbackTo(savepoint(in));
        }
        boolean chain = chain(in);
        return first.is("commit") || first.is("end")
                ? new SessionCommand.Commit(chain)
                : new SessionCommand.Rollback(chain);
    }

    /** An optional {@code AND [NO] CHAIN}. */
    public static boolean chain(Tokens in) {
        if (!in.accept("and")) {
            return false;
        }
        boolean chain = !in.accept("no");
        in.expect("chain");
        return chain;
    }

    private static String savepoint(Tokens in) {
        if (in.at("savepoint") && in.peek(1).isName()) {
            in.next();
        }
        return in.name();
    }

    private static Statement prepare(Tokens in) {
        if (in.at("transaction") && in.peek(1).kind() == Token.Kind.STRING) {
            in.next();
            return new SessionCommand.PrepareTransaction(in.string());
        }
        String name = in.name();
        List<TypeName> types = in.at("(") ? in.parenthesized(TypeNames::type) : List.of();
        in.expect("as");
        return new SessionCommand.Prepare(name, types, DataChanges.preparable(in));
    }

    /** What follows the word EXECUTE. */
    static Statement execute(Tokens in) {
        return new SessionCommand.Execute(in.name(), in.at("(") ? Expressions.parenthesizedList(in) : List.of());
    }

    private static Statement declare(Tokens in) {
        String name = in.name();
        Set<String> words = new HashSet<>();
        while (!in.accept("cursor")) {
            if (in.acceptPhrase("no", "scroll")) {
                words.add("no scroll");
            } else {
                words.add(in.nextIf(in.at("scroll") || in.at("binary") || in.at("asensitive") || in.at("insensitive"))
                        .symbol());
            }
        }
        boolean hold = !in.acceptPhrase("without", "hold") && in.acceptPhrase("with", "hold");
        in.expect("for");
        Query query = Queries.query(in);
        rejectBoth(words, "scroll", "no scroll");
        rejectBoth(words, "asensitive", "insensitive");
        SessionCommand.Scroll scroll;
        if (words.contains("scroll")) {
            scroll = SessionCommand.Scroll.SCROLL;
        } else if (words.contains("no scroll")) {
            scroll = SessionCommand.Scroll.NO_SCROLL;
        } else {
            scroll = SessionCommand.Scroll.DEFAULT;
        }
        return new SessionCommand.DeclareCursor(
                name, words.contains("binary"), words.contains("insensitive"), scroll, hold, query);
    }

    private static void rejectBoth(Set<String> words, String first, String second) {
        if (words.contains(first) && words.contains(second)) {
            throw new SqlException(SqlState.INVALID_CURSOR_DEFINITION, "cannot specify both %S and %S", first, second);
        }
    }

    private static Statement fetch(Tokens in, boolean move) {
        FetchDirection direction = FetchDirection.FORWARD;
        long count = 1;
        // A last word is the cursor's name, even if it is also a direction.
        String word = in.peek(1).kind() == Token.Kind.END || in.peek(1).is(";") ? "" : in.symbol();
        switch (word) {
            case "next", "prior" -> direction = in.next().is("next") ? FetchDirection.FORWARD : FetchDirection.BACKWARD;
            case "first", "last" -> {
                direction = FetchDirection.ABSOLUTE;
                count = in.next().is("first") ? 1 : -1;
            }
            case "absolute", "relative" -> {
                direction = in.oneOf(FetchDirection.values());
                count = in.signedInteger();
            }
            case "forward", "backward" -> {
                direction = in.oneOf(FetchDirection.values());
                count = fetchCount(in);
            }
            default -> count = fetchCount(in);
        }
        if (!in.accept("from")) {
            in.accept("in");
        }
        return new SessionCommand.Fetch(in.name(), direction, count, move);
    }

    private static long fetchCount(Tokens in) {
        if (in.accept("all")) {
            return SessionCommand.Fetch.ALL;
        }
        return in.atSignedNumber() ? in.signedInteger() : 1;
    }

    private static Statement lock(Tokens in) {
        in.accept("table");
        List<TableReference> tables = in.list(Names::table);
        LockMode mode = LockMode.ACCESS_EXCLUSIVE;
        if (in.accept("in")) {
            mode = lockMode(in);
            in.expect("mode");
        }
        return new SessionCommand.Lock(tables, mode, in.accept("nowait"));
    }

    private static LockMode lockMode(Tokens in) {
        if (in.accept("access")) {
            return in.either("share", "exclusive") ? LockMode.ACCESS_SHARE : LockMode.ACCESS_EXCLUSIVE;
        }
        if (in.accept("row")) {
            return in.either("share", "exclusive") ? LockMode.ROW_SHARE : LockMode.ROW_EXCLUSIVE;
        }
        if (in.either("exclusive", "share")) {
            return LockMode.EXCLUSIVE;
        }
        if (in.acceptPhrase("update", "exclusive")) {
            return LockMode.SHARE_UPDATE_EXCLUSIVE;
        }
        return in.acceptPhrase("row", "exclusive") ? LockMode.SHARE_ROW_EXCLUSIVE : LockMode.SHARE;
    }

    private static Statement vacuum(Tokens in, boolean analyzeOnly) {
        List<Option> options = new ArrayList<>();
        if (in.at("(")) {
            options.addAll(Options.utility(in));
        } else if (analyzeOnly) {
            Options.acceptWord(in, "verbose", options);
        } else {
            Options.acceptWord(in, "full", options);
            Options.acceptWord(in, "freeze", options);
            Options.acceptWord(in, "verbose", options);
            int position = in.position();
            if (Options.acceptAnalyze(in)) {
                options.add(new Option("analyze", null, position));
            }
        }
        List<SessionCommand.VacuumTarget> targets =
                in.atStatementEnd() ? List.of() : in.list(SessionCommands::vacuumTarget);
        return new SessionCommand.Vacuum(analyzeOnly, List.copyOf(options), targets);
    }

    private static SessionCommand.VacuumTarget vacuumTarget(Tokens in) {
        return new SessionCommand.VacuumTarget(Names.table(in), Names.optionalColumns(in));
    }
}
