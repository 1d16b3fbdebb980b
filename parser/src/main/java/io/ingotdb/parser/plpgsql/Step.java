package io.ingotdb.parser.plpgsql;

import io.ingotdb.parser.tree.Identifier;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.Selector;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A PL/pgSQL statement. Lines count from 1 at the start of the body, and positions of names are offsets into it. */
public sealed interface Step {
    int line();

    /** {@code INTO [STRICT] targets} */
    record Into(boolean strict, List<QualifiedName> targets) {}

    /** Where the rows of a loop, a cursor or RETURN QUERY come from. */
    sealed interface Source {}

    /** A statement written in the body. */
    record StaticSql(Fragment<Statement> statement) implements Source {}

    /** {@code EXECUTE command [USING parameters]} */
    record DynamicSql(Fragment<Query> command, List<Fragment<Query>> parameters) implements Source {}

    /** A cursor that was declared with its query. */
    record BoundCursor(QualifiedName cursor, List<CursorArgument> arguments) implements Source {}

    /** An argument of a cursor, by position or by name. */
    record CursorArgument(@Nullable Identifier name, Fragment<Query> value) {}

    /** A block. It has handlers only if it has an EXCEPTION section. */
    record Block(
            @Nullable String label, List<Declaration> declarations, List<Step> body, List<Handler> handlers, int line)
            implements Step {}

    /** {@code WHEN conditions THEN body} */
    record Handler(List<Condition> conditions, List<Step> body) {}

    /** The name of a condition, {@code others} included, or a well-formed SQLSTATE. */
    record Condition(String text, boolean sqlState) {}

    /**
     * {@code target := value}. The target holds the names before the first subscript, be they a label, a variable or
     * fields. The value's text is the whole assignment, which the selectors' positions refer to as well.
     */
    record Assign(QualifiedName target, List<Selector> selectors, Fragment<Query> value, int line) implements Step {}

    /** An arm of IF or CASE. In a CASE with an operand, each column of the condition is one value to compare with. */
    record Branch(Fragment<Query> condition, List<Step> body) {}

    /** IF and its ELSIF arms. */
    record If(List<Branch> branches, List<Step> otherwise, int line) implements Step {}

    /** CASE. Without ELSE, {@code otherwise} is null. */
    record Case(
            @Nullable Fragment<Query> operand,
            List<Branch> branches,
            @Nullable List<Step> otherwise,
            int line) implements Step {}

    /** LOOP, or WHILE if it has a condition. */
    record Loop(@Nullable String label, @Nullable Fragment<Query> condition, List<Step> body, int line)
            implements Step {}

    /** FOR over integers. */
    record ForRange(
            @Nullable String label,
            String variable,
            boolean reverse,
            Fragment<Query> from,
            Fragment<Query> to,
            @Nullable Fragment<Query> by,
            List<Step> body,
            int line)
            implements Step {}

    /** FOR over rows. Over a bound cursor, its one target is a new record variable. */
    record ForRows(@Nullable String label, List<QualifiedName> targets, Source source, List<Step> body, int line)
            implements Step {}

    /** FOREACH. */
    record ForEach(
            @Nullable String label,
            List<QualifiedName> targets,
            int slice,
            Fragment<Query> array,
            List<Step> body,
            int line)
            implements Step {}

    /** EXIT, or CONTINUE. It is known to have a loop or block to leave. */
    record Exit(
            boolean continues,
            @Nullable String label,
            @Nullable Fragment<Query> condition,
            int line) implements Step {}

    /** RETURN. */
    record Return(@Nullable Fragment<Query> value, int line) implements Step {}

    /** RETURN NEXT. */
    record ReturnNext(@Nullable Fragment<Query> value, int line) implements Step {}

    /** RETURN QUERY. */
    record ReturnQuery(Source source, int line) implements Step {}

    /** The levels of RAISE. */
    enum Level {
        DEBUG,
        LOG,
        INFO,
        NOTICE,
        WARNING,
        EXCEPTION
    }

    /** What USING can set. */
    enum RaiseField {
        ERRCODE,
        MESSAGE,
        DETAIL,
        HINT,
        COLUMN,
        CONSTRAINT,
        DATATYPE,
        TABLE,
        SCHEMA
    }

    /** An item of RAISE's USING. */
    record RaiseOption(RaiseField field, Fragment<Query> value) {}

    /** RAISE. It has as many arguments as its format has places. With nothing at all, it raises the error in hand again. */
    record Raise(
            Level level,
            @Nullable Condition condition,
            @Nullable String format,
            List<Fragment<Query>> arguments,
            List<RaiseOption> options,
            int line)
            implements Step {}

    /** ASSERT. */
    record Assert(Fragment<Query> condition, @Nullable Fragment<Query> message, int line) implements Step {}

    /** Any SQL statement, CALL and DO included. */
    record Sql(Fragment<Statement> statement, @Nullable Into into, int line) implements Step {}

    /** PERFORM, with SELECT in its place. */
    record Perform(Fragment<Statement> query, int line) implements Step {}

    /** EXECUTE. */
    record Execute(DynamicSql sql, @Nullable Into into, int line) implements Step {}

    /** What GET DIAGNOSTICS can read. */
    enum DiagnosticsItem {
        ROW_COUNT,
        PG_ROUTINE_OID,
        PG_CONTEXT,
        RETURNED_SQLSTATE,
        COLUMN_NAME,
        CONSTRAINT_NAME,
        PG_DATATYPE_NAME,
        MESSAGE_TEXT,
        TABLE_NAME,
        SCHEMA_NAME,
        PG_EXCEPTION_DETAIL,
        PG_EXCEPTION_HINT,
        PG_EXCEPTION_CONTEXT
    }

    /** {@code target = item} */
    record Diagnostic(QualifiedName target, DiagnosticsItem item) {}

    /** GET DIAGNOSTICS. */
    record GetDiagnostics(boolean stacked, List<Diagnostic> items, int line) implements Step {}

    /** OPEN. */
    record Open(QualifiedName cursor, SessionCommand.Scroll scroll, Source source, int line) implements Step {}

    /** FETCH, or MOVE, which has no targets. The count applies unless there is an expression for it. */
    record Fetch(
            QualifiedName cursor,
            SessionCommand.FetchDirection direction,
            long count,
            @Nullable Fragment<Query> countExpression,
            List<QualifiedName> targets,
            int line)
            implements Step {}

    /** CLOSE. */
    record Close(QualifiedName cursor, int line) implements Step {}

    /** COMMIT, or ROLLBACK. */
    record EndTransaction(boolean commit, boolean chain, int line) implements Step {}
}
