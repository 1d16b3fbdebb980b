package io.ingotdb.parser.grammar;

import io.ingotdb.parser.grammar.ConstraintClauses.Clause;
import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.ConstraintClause.Action;
import io.ingotdb.parser.tree.ConstraintClause.KeyColumns;
import io.ingotdb.parser.tree.IndexElement;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The constraints of tables and domains. */
final class Constraints {
    private Constraints() {}

    /** Whether a table constraint starts here, where a column could as well. */
    static boolean at(Tokens in) {
        return switch (in.symbol()) {
            case "constraint", "check", "not", "unique", "primary", "foreign" -> true;
            case "exclude" -> in.peek(1).is("(") || in.peek(1).is("using");
            default -> false;
        };
    }

    static ConstraintClause tableConstraint(Tokens in) {
        int position = in.position();
        String name = in.accept("constraint") ? in.name() : null;
        Token word = in.next();
        ConstraintClause.Rule rule = switch (word.symbol()) {
            case "check" -> new ConstraintClause.Check(Expressions.parenthesized(in));
            case "not" -> {
                in.expect("null");
                yield new ConstraintClause.NotNull(in.name());
            }
            case "unique", "primary" -> key(in, word.is("primary"));
            case "exclude" -> exclusion(in);
            case "foreign" -> {
                in.expect("key");
                KeyColumns columns = keyColumns(in);
                in.expect("references");
                yield references(in, columns);
            }
            default -> throw in.error("syntax error", word);
        };
        ConstraintClauses clauses = ConstraintClauses.read(in);
        ConstraintClause.Attributes attributes = switch (word.symbol()) {
            case "check" ->
                clauses.allowing("CHECK", Clause.NOT_VALID, Clause.NO_INHERIT, Clause.ENFORCED, Clause.NOT_ENFORCED);
            case "not" -> clauses.allowing("NOT NULL", Clause.NOT_VALID, Clause.NO_INHERIT);
            case "foreign" ->
                clauses.allowing(
                        "FOREIGN KEY", Clause.DEFERRABLE, Clause.NOT_VALID, Clause.ENFORCED, Clause.NOT_ENFORCED);
            case "primary" -> clauses.allowing("PRIMARY KEY", Clause.DEFERRABLE);
            default -> clauses.allowing(word.symbol().toUpperCase(Locale.ROOT), Clause.DEFERRABLE);
        };
        return new ConstraintClause(name, rule, attributes, position);
    }

    static ConstraintClause domainConstraint(Tokens in) {
        int position = in.position();
        String name = in.accept("constraint") ? in.name() : null;
        if (in.acceptPhrase("not", "null")) {
            return new ConstraintClause(
                    name,
                    new ConstraintClause.NotNull("value"),
                    ConstraintClauses.read(in).allowing("NOT NULL"),
                    position);
        }
        in.expect("check");
        ConstraintClause.Rule check = new ConstraintClause.Check(Expressions.parenthesized(in));
        return new ConstraintClause(
                name,
                check,
                ConstraintClauses.read(in).allowing("CHECK", Clause.NOT_VALID, Clause.NO_INHERIT),
                position);
    }

    private static ConstraintClause.Rule key(Tokens in, boolean primary) {
        if (primary) {
            in.expect("key");
        }
        if (in.acceptPhrase("using", "index")) {
            return new ConstraintClause.Key(
                    primary,
                    List.of(),
                    false,
                    false,
                    new ConstraintClause.IndexParameters(List.of(), List.of(), null),
                    in.name());
        }
        boolean nullsNotDistinct = !primary && nullsNotDistinct(in);
        in.expect("(");
        List<String> columns = in.list(Tokens::name);
        boolean withoutOverlaps = in.acceptPhrase("without", "overlaps");
        in.expect(")");
        return new ConstraintClause.Key(
                primary, columns, withoutOverlaps, nullsNotDistinct, indexParameters(in, true), null);
    }

    static boolean nullsNotDistinct(Tokens in) {
        if (!in.accept("nulls")) {
            return false;
        }
        boolean negated = in.accept("not");
        in.expect("distinct");
        return negated;
    }

    static ConstraintClause.IndexParameters indexParameters(Tokens in, boolean mayInclude) {
        List<String> include = mayInclude && in.accept("include") ? Names.columns(in) : List.of();
        List<Option> options = in.accept("with") ? Options.definition(in) : List.of();
        return new ConstraintClause.IndexParameters(
                include, options, in.acceptPhrase("using", "index", "tablespace") ? in.name() : null);
    }

    private static ConstraintClause.Rule exclusion(Tokens in) {
        String method = in.accept("using") ? in.name() : "btree";
        List<IndexElement> keys = new ArrayList<>();
        List<QualifiedName> operators = new ArrayList<>();
        in.expect("(");
        do {
            keys.add(Ordering.indexKey(in));
            in.expect("with");
            operators.add(in.at("operator", "(") ? Names.operator(in) : Names.qualifiedOperator(in));
        } while (in.accept(","));
        in.expect(")");
        return new ConstraintClause.Exclusion(
                method,
                List.copyOf(keys),
                List.copyOf(operators),
                indexParameters(in, true),
                in.accept("where") ? Expressions.parenthesized(in) : null);
    }

    private static KeyColumns keyColumns(Tokens in) {
        in.expect("(");
        List<String> names = new ArrayList<>(List.of(in.name()));
        boolean period = false;
        while (!period && in.accept(",")) {
            period = in.at("period") && in.peek(1).isName() && in.accept("period");
            names.add(in.name());
        }
        in.expect(")");
        return new KeyColumns(List.copyOf(names), period);
    }

    /** What follows the word REFERENCES. */
    static ConstraintClause.Rule references(Tokens in, KeyColumns columns) {
        QualifiedName table = Names.relation(in);
        KeyColumns referenced = in.at("(") ? keyColumns(in) : new KeyColumns(List.of(), false);
        if (in.at("match", "partial")) {
            throw Refusals.unsupported("MATCH PARTIAL not yet implemented", in.position());
        }
        boolean matchFull = in.accept("match") && in.either("full", "simple");
        Action onUpdate = null;
        Action onDelete = null;
        List<String> onDeleteColumns = List.of();
        while ((onUpdate == null || onDelete == null) && in.at("on")) {
            int position = in.next().start();
            boolean update = in.nextIf((onUpdate == null && in.at("update")) || (onDelete == null && in.at("delete")))
                    .is("update");
            Action action = action(in);
            List<String> named =
                    action == Action.SET_NULL || action == Action.SET_DEFAULT ? Names.optionalColumns(in) : List.of();
            if (!update) {
                onDelete = action;
                onDeleteColumns = named;
            } else if (named.isEmpty()) {
                onUpdate = action;
            } else {
                throw Refusals.unsupported(
                        "a column list with " + action.name().replace('_', ' ')
                                + " is only supported for ON DELETE actions",
                        position);
            }
        }
        return new ConstraintClause.ForeignKey(
                columns,
                table,
                referenced,
                matchFull,
                Objects.requireNonNullElse(onUpdate, Action.NO_ACTION),
                Objects.requireNonNullElse(onDelete, Action.NO_ACTION),
                onDeleteColumns);
    }

    private static Action action(Tokens in) {
        if (in.acceptPhrase("no", "action")) {
            return Action.NO_ACTION;
        }
        if (in.accept("set")) {
            return in.either("null", "default") ? Action.SET_NULL : Action.SET_DEFAULT;
        }
        return in.either("cascade", "restrict") ? Action.CASCADE : Action.RESTRICT;
    }
}
