package io.ingotdb.parser.tree;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Statements about functions, procedures, aggregates, operators and triggers. */
public sealed interface RoutineDefinition extends Definition {
    /** TABLE is the mode of a column of RETURNS TABLE. */
    enum Mode {
        IN,
        OUT,
        INOUT,
        VARIADIC,
        TABLE
    }

    /** A parameter of a routine. */
    record Parameter(
            @Nullable String name,
            Mode mode,
            TypeName type,
            @Nullable Expression defaultValue,
            int position) {}

    /**
     * What CREATE and ALTER say about a routine. The options are {@code as} (words: the body, or a file and a symbol),
     * {@code language}, {@code volatility}, {@code parallel}, {@code cost}, {@code rows}, {@code support}, {@code
     * transform}, and the booleans {@code strict}, {@code security} (on for DEFINER), {@code leakproof} and {@code
     * window}.
     */
    record Traits(List<Option> options, List<SessionCommand.SettingChange> settings) {}

    /**
     * A body in SQL's own syntax. {@code RETURN x} is given as {@code SELECT x}.
     *
     * @param atomic whether it was written as BEGIN ATOMIC ... END
     * @param text the body as written
     */
    record SqlBody(List<Statement> statements, boolean atomic, String text) {}

    /** CREATE FUNCTION or PROCEDURE. RETURNS TABLE adds parameters, and returns a set of its one column or of record. */
    record CreateRoutine(
            QualifiedName name,
            boolean procedure,
            boolean orReplace,
            List<Parameter> parameters,
            @Nullable TypeName returns,
            Traits traits,
            @Nullable SqlBody body)
            implements RoutineDefinition {}

    /** ALTER FUNCTION, PROCEDURE or ROUTINE. */
    record AlterRoutine(ObjectKind kind, ObjectName.Routine routine, Traits traits) implements RoutineDefinition {}

    /**
     * CREATE AGGREGATE.
     *
     * @param parameters null in the old syntax, where the option {@code basetype} gives the type
     * @param directParameters how many stand before ORDER BY; -1 unless this is an ordered-set aggregate
     */
    record CreateAggregate(
            QualifiedName name,
            boolean orReplace,
            @Nullable List<Parameter> parameters,
            int directParameters,
            List<Option> options)
            implements RoutineDefinition {}

    /** CREATE OPERATOR. */
    record CreateOperator(QualifiedName name, List<Option> options) implements RoutineDefinition {}

    /** {@code ALTER OPERATOR ... SET (...)}. NONE is no value. */
    record AlterOperator(ObjectName.Operator operator, List<Option> options) implements RoutineDefinition {}

    /** When a trigger runs. */
    enum Timing {
        BEFORE,
        AFTER,
        INSTEAD_OF
    }

    /** What fires a trigger. */
    enum Event {
        INSERT,
        DELETE,
        UPDATE,
        TRUNCATE
    }

    /** An item of REFERENCING. ROW parses as well as TABLE. */
    record Transition(String name, boolean old, boolean table) {}

    /** What a constraint trigger adds to a trigger. */
    record TriggerConstraint(@Nullable QualifiedName from, boolean deferrable, boolean initiallyDeferred) {}

    /** CREATE TRIGGER. The columns are those of UPDATE OF. */
    record CreateTrigger(
            String name,
            boolean orReplace,
            Timing timing,
            Set<Event> events,
            List<String> columns,
            QualifiedName table,
            @Nullable TriggerConstraint constraint,
            List<Transition> transitions,
            boolean forEachRow,
            @Nullable Expression when,
            QualifiedName function,
            List<String> arguments)
            implements RoutineDefinition {}

    /** CREATE EVENT TRIGGER. Each filter is an option with a list of words. */
    record CreateEventTrigger(String name, String event, List<Option> filters, QualifiedName function)
            implements RoutineDefinition {}

    /** ALTER EVENT TRIGGER ... ENABLE or DISABLE. */
    record AlterEventTrigger(ObjectName trigger, TableChange.Firing firing) implements RoutineDefinition {}
}
