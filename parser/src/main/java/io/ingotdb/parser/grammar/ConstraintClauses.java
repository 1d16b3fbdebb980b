package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the clauses that follow one constraint, such as DEFERRABLE and NOT VALID, and checks that they agree. */
final class ConstraintClauses {
    /** The clauses, named by their keywords. */
    enum Clause {
        DEFERRABLE,
        NOT_DEFERRABLE,
        INITIALLY_DEFERRED,
        INITIALLY_IMMEDIATE,
        NOT_VALID,
        NO_INHERIT,
        NOT_ENFORCED,
        ENFORCED;

        String keywords() {
            return name().replace('_', ' ');
        }
    }

    private final Set<Clause> written = EnumSet.noneOf(Clause.class);
    private int position = SqlException.NO_POSITION;

    /** Reads all the clauses after a table constraint. */
    static ConstraintClauses read(Tokens in) {
        ConstraintClauses clauses = new ConstraintClauses();
        clauses.position = in.position();
        while (in.at("deferrable") || in.at("initially") || in.at("enforced") || in.at("not") || in.at("no")) {
            int position = in.position();
            clauses.written.add(clause(in));
            clauses.checkDeferrable(position);
            if (clauses.hasBoth(Clause.DEFERRABLE, Clause.NOT_DEFERRABLE)
                    || clauses.hasBoth(Clause.INITIALLY_DEFERRED, Clause.INITIALLY_IMMEDIATE)
                    || clauses.hasBoth(Clause.ENFORCED, Clause.NOT_ENFORCED)) {
                throw Refusals.invalid("conflicting constraint properties", position);
            }
        }
        return clauses;
    }

    static boolean atColumnClause(Tokens in) {
        return in.at("deferrable")
                || in.at("initially")
                || in.at("enforced")
                || in.at("not", "deferrable")
                || in.at("not", "enforced");
    }

    /** Reads one clause among a column's constraints, and applies it to the constraint before it. */
    ConstraintClause readColumnClause(Tokens in, @Nullable ConstraintClause last) {
        int start = in.position();
        Clause clause = clause(in);
        boolean enforcement = clause == Clause.ENFORCED || clause == Clause.NOT_ENFORCED;
        if (last == null || !(enforcement ? canBeUnenforced(last.rule()) : canBeDeferred(last.rule()))) {
            throw Refusals.invalid("misplaced " + clause.keywords() + " clause", start);
        }
        List<Clause> pair = switch (clause) {
            case DEFERRABLE, NOT_DEFERRABLE -> List.of(Clause.DEFERRABLE, Clause.NOT_DEFERRABLE);
            case ENFORCED, NOT_ENFORCED -> List.of(Clause.ENFORCED, Clause.NOT_ENFORCED);
            default -> List.of(Clause.INITIALLY_IMMEDIATE, Clause.INITIALLY_DEFERRED);
        };
        if (!Collections.disjoint(written, pair)) {
            String both = pair.get(0).keywords() + "/" + pair.get(1).keywords().replace("INITIALLY ", "");
            throw Refusals.invalid("multiple " + both + " clauses not allowed", start);
        }
        written.add(clause);
        checkDeferrable(start);
        if (last.attributes().noInherit()) {
            written.add(Clause.NO_INHERIT);
        }
        return new ConstraintClause(last.name(), last.rule(), attributes(), last.position());
    }

    /** Reads one clause among a domain's constraints, where none is allowed. */
    static SqlException refusalForDomain(Tokens in) {
        int start = in.position();
        Clause clause = clause(in);
        if (clause == Clause.ENFORCED || clause == Clause.NOT_ENFORCED) {
            return new SqlException(
                            SqlState.INVALID_OBJECT_DEFINITION,
                            "specifying constraint enforceability not supported for domains")
                    .at(start);
        }
        return Refusals.unsupported("specifying constraint deferrability not supported for domains", start);
    }

    private static boolean canBeDeferred(ConstraintClause.Rule rule) {
        return rule instanceof ConstraintClause.Key || rule instanceof ConstraintClause.ForeignKey;
    }

    private static boolean canBeUnenforced(ConstraintClause.Rule rule) {
        return rule instanceof ConstraintClause.Check || rule instanceof ConstraintClause.ForeignKey;
    }

    private static Clause clause(Tokens in) {
        if (in.accept("initially")) {
            return in.either("deferred", "immediate") ? Clause.INITIALLY_DEFERRED : Clause.INITIALLY_IMMEDIATE;
        }
        if (in.acceptPhrase("no", "inherit")) {
            return Clause.NO_INHERIT;
        }
        boolean negated = in.accept("not");
        if (negated && in.accept("valid")) {
            return Clause.NOT_VALID;
        }
        if (in.either("deferrable", "enforced")) {
            return negated ? Clause.NOT_DEFERRABLE : Clause.DEFERRABLE;
        }
        return negated ? Clause.NOT_ENFORCED : Clause.ENFORCED;
    }

    private void checkDeferrable(int start) {
        if (hasBoth(Clause.NOT_DEFERRABLE, Clause.INITIALLY_DEFERRED)) {
            throw Refusals.invalid("constraint declared INITIALLY DEFERRED must be DEFERRABLE", start);
        }
    }

    private boolean hasBoth(Clause first, Clause second) {
        return written.contains(first) && written.contains(second);
    }

    /** The attributes of a constraint of a kind that can be marked only in the given ways. */
    ConstraintClause.Attributes allowing(String kind, Clause... allowed) {
        for (Clause clause : written) {
            Clause mark = switch (clause) {
                case NOT_DEFERRABLE, INITIALLY_IMMEDIATE -> null;
                case INITIALLY_DEFERRED -> Clause.DEFERRABLE;
                default -> clause;
            };
            if (mark != null && !List.of(allowed).contains(mark)) {
                throw Refusals.unsupported(kind + " constraints cannot be marked " + mark.keywords(), position);
            }
        }
        return attributes();
    }

    private ConstraintClause.Attributes attributes() {
        boolean deferred = written.contains(Clause.INITIALLY_DEFERRED);
        boolean notEnforced = written.contains(Clause.NOT_ENFORCED);
        return new ConstraintClause.Attributes(
                deferred || written.contains(Clause.DEFERRABLE),
                deferred,
                notEnforced || written.contains(Clause.NOT_VALID),
                written.contains(Clause.NO_INHERIT),
                notEnforced);
    }

    /** The change that ALTER CONSTRAINT makes with these clauses. */
    TableChange alteration(String name) {
        if (written.contains(Clause.NOT_VALID)) {
            throw Refusals.unsupported("constraints cannot be altered to be NOT VALID", position);
        }
        ConstraintClause.Attributes attributes = attributes();
        boolean timing = !Collections.disjoint(written, EnumSet.range(Clause.DEFERRABLE, Clause.INITIALLY_IMMEDIATE));
        boolean enforcement = attributes.notEnforced() || written.contains(Clause.ENFORCED);
        return new TableChange.AlterConstraint(
                name,
                timing ? attributes.deferrable() : null,
                timing ? attributes.initiallyDeferred() : null,
                enforcement ? !attributes.notEnforced() : null,
                attributes.noInherit() ? false : null);
    }
}
