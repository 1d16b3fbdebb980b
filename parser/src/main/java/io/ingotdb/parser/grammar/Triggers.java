package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.RoutineDefinition.Event;
import io.ingotdb.parser.tree.RoutineDefinition.Timing;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TableChange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** CREATE TRIGGER, CREATE EVENT TRIGGER and CREATE RULE. */
final class Triggers {
    private Triggers() {}

    static Statement create(Tokens in, boolean orReplace) {
        int position = in.position();
        boolean isConstraint = in.accept("constraint");
        in.expect("trigger");
        String name = in.name();
        Timing timing = timing(in, isConstraint);
        Set<Event> events = EnumSet.noneOf(Event.class);
        List<String> columns = List.of();
        do {
            Event event = in.oneOf(Event.values());
            if (event == Event.UPDATE && in.accept("of")) {
                columns = in.list(Tokens::name);
            }
            if (!events.add(event)) {
                throw in.error("duplicate trigger events specified");
            }
        } while (in.accept("or"));
        in.expect("on");
        QualifiedName table = Names.relation(in);
        RoutineDefinition.TriggerConstraint constraint = isConstraint ? constraint(in) : null;
        List<RoutineDefinition.Transition> transitions =
                !isConstraint && in.accept("referencing") ? transitions(in) : List.of();
        boolean forEachRow = isConstraint;
        if (!isConstraint && in.accept("for")) {
            in.accept("each");
            forEachRow = in.either("row", "statement");
        }
        Expression when = in.accept("when") ? Expressions.parenthesized(in) : null;
        in.expect("execute");
        in.either("function", "procedure");
        QualifiedName function = Names.function(in);
        List<String> arguments = in.enclosed("(", Triggers::argument, ")");
        if (orReplace && isConstraint) {
            throw Refusals.unsupported("CREATE OR REPLACE CONSTRAINT TRIGGER is not supported", position);
        }
        return new RoutineDefinition.CreateTrigger(
                name,
                orReplace,
                timing,
                Collections.unmodifiableSet(events),
                columns,
                table,
                constraint,
                transitions,
                forEachRow,
                when,
                function,
                arguments);
    }

    private static Timing timing(Tokens in, boolean isConstraint) {
        if (!isConstraint && in.acceptPhrase("instead", "of")) {
            return Timing.INSTEAD_OF;
        }
        if (!isConstraint && in.accept("before")) {
            return Timing.BEFORE;
        }
        in.expect("after");
        return Timing.AFTER;
    }

    private static RoutineDefinition.TriggerConstraint constraint(Tokens in) {
        QualifiedName from = in.accept("from") ? Names.relation(in) : null;
        ConstraintClause.Attributes attributes =
                ConstraintClauses.read(in).allowing("TRIGGER", ConstraintClauses.Clause.DEFERRABLE);
        in.expect("for", "each", "row");
        return new RoutineDefinition.TriggerConstraint(from, attributes.deferrable(), attributes.initiallyDeferred());
    }

    private static List<RoutineDefinition.Transition> transitions(Tokens in) {
        List<RoutineDefinition.Transition> transitions = new ArrayList<>();
        do {
            boolean old = in.either("old", "new");
            boolean table = in.either("table", "row");
            in.accept("as");
            transitions.add(new RoutineDefinition.Transition(in.name(), old, table));
        } while (in.at("old") || in.at("new"));
        return List.copyOf(transitions);
    }

    private static String argument(Tokens in) {
        return in.nextIf(in.peek().isNumber() || in.peek().isLabel() || in.at(Token.Kind.STRING))
                .value();
    }

    static Statement eventTrigger(Tokens in) {
        in.expect("event", "trigger");
        String name = in.name();
        in.expect("on");
        String event = in.label();
        List<Option> filters = new ArrayList<>();
        while (in.accept(filters.isEmpty() ? "when" : "and")) {
            int position = in.position();
            String variable = in.name();
            in.expect("in");
            filters.add(new Option(variable, new Option.Words(in.parenthesized(Tokens::string)), position));
        }
        in.expect("execute");
        in.either("function", "procedure");
        QualifiedName function = Names.function(in);
        in.expect("(", ")");
        return new RoutineDefinition.CreateEventTrigger(name, event, List.copyOf(filters), function);
    }

    /** What follows ENABLE or DISABLE. */
    static TableChange.Firing firing(Tokens in, boolean enable) {
        if (!enable) {
            return TableChange.Firing.DISABLED;
        }
        return in.at("always") || in.at("replica") ? in.oneOf(TableChange.Firing.values()) : TableChange.Firing.ORIGIN;
    }

    static Statement rule(Tokens in, boolean orReplace) {
        in.expect("rule");
        String name = in.name();
        in.expect("as", "on");
        RelationDefinition.RuleEvent event = in.oneOf(RelationDefinition.RuleEvent.values());
        in.expect("to");
        QualifiedName table = Names.relation(in);
        Expression where = Expressions.after(in, "where");
        in.expect("do");
        boolean instead = !in.accept("also") && in.accept("instead");
        return new RelationDefinition.CreateRule(name, orReplace, event, table, where, instead, ruleActions(in));
    }

    private static List<Statement> ruleActions(Tokens in) {
        if (in.accept("nothing")) {
            return List.of();
        } else if (!in.accept("(")) {
            return List.of(ruleAction(in));
        }
        List<Statement> actions = new ArrayList<>();
        do {
            if (!in.at(";") && !in.at(")")) {
                actions.add(ruleAction(in));
            }
        } while (in.accept(";"));
        in.expect(")");
        return List.copyOf(actions);
    }

    private static Statement ruleAction(Tokens in) {
        if (in.at("merge")) {
            throw in.syntaxError();
        }
        return in.at("notify") ? SessionCommands.command(in) : DataChanges.preparable(in);
    }
}
