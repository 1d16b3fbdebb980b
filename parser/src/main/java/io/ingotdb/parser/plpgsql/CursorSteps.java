package io.ingotdb.parser.plpgsql;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Identifier;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.SessionCommand.FetchDirection;
import io.ingotdb.parser.tree.SessionCommand.Scroll;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads OPEN, FETCH and MOVE, each from after its first word to before its semicolon. */
final class CursorSteps {
    /** Which rows a FETCH or MOVE passes over. */
    private record Motion(
            FetchDirection direction, long count, @Nullable Fragment<Query> expression) {
        boolean coversSeveralRows() {
            boolean counted = direction == FetchDirection.FORWARD || direction == FetchDirection.BACKWARD;
            return counted && (expression != null || count != 1);
        }
    }

    private final Tokens in;
    private final BodyReader reader;

    CursorSteps(Tokens in, BodyReader reader) {
        this.in = in;
        this.reader = reader;
    }

    static Scroll scroll(Tokens in) {
        if (in.acceptPhrase("no", "scroll")) {
            return Scroll.NO_SCROLL;
        }
        return in.accept("scroll") ? Scroll.SCROLL : Scroll.DEFAULT;
    }

    Step open(int line) {
        QualifiedName cursor = reader.variable();
        if (in.at("(") || in.at(";")) {
            return new Step.Open(cursor, Scroll.DEFAULT, bound(cursor), line);
        }
        Scroll scroll = scroll(in);
        if (!in.accept("for")) {
            throw in.error("syntax error, expected \"FOR\"");
        }
        return new Step.Open(cursor, scroll, reader.source(";"), line);
    }

    Step.BoundCursor bound(QualifiedName cursor) {
        return new Step.BoundCursor(cursor, in.at("(") ? in.parenthesized(item -> argument()) : List.of());
    }

    private Step.CursorArgument argument() {
        Identifier name = null;
        if (in.peek(1).is(":=") || in.peek(1).is("=>")) {
            name = reader.identifier();
            in.next();
        }
        return new Step.CursorArgument(name, reader.expression(")", ","));
    }

    Step fetch(Token first, int line) {
        Motion motion = new Motion(FetchDirection.FORWARD, 1, null);
        int length = reader.nameLength();
        boolean cursorFirst =
                length > 0 && (in.peek(length).is("into") || in.peek(length).is(";"));
        if (!cursorFirst) {
            motion = motion();
            if (!in.accept("from") && !in.accept("in")) {
                throw in.error("expected FROM or IN");
            }
        }
        QualifiedName cursor = reader.variable();
        List<QualifiedName> targets = List.of();
        if (first.is("fetch")) {
            in.expect("into");
            targets = reader.variables();
            if (motion.coversSeveralRows()) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "FETCH statement cannot return multiple rows")
                        .at(first.start());
            }
        }
        return new Step.Fetch(cursor, motion.direction(), motion.count(), motion.expression(), targets, line);
    }

    private Motion motion() {
        return switch (in.symbol()) {
            case "next", "prior" ->
                new Motion(in.next().is("next") ? FetchDirection.FORWARD : FetchDirection.BACKWARD, 1, null);
            case "first", "last" ->
                new Motion(FetchDirection.ABSOLUTE, in.next().is("first") ? 1 : -1, null);
            case "absolute", "relative" ->
                new Motion(in.oneOf(FetchDirection.values()), 1, reader.expression("from", "in"));
            case "forward", "backward" -> counted(in.oneOf(FetchDirection.values()));
            default -> counted(FetchDirection.FORWARD);
        };
    }

    private Motion counted(FetchDirection direction) {
        if (in.accept("all")) {
            return new Motion(direction, SessionCommand.Fetch.ALL, null);
        }
        return new Motion(direction, 1, in.at("from") || in.at("in") ? null : reader.expression("from", "in"));
    }
}
