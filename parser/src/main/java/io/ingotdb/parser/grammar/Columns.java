package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.ConstraintClause.Attributes;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.OptionChange;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TableElement;
import io.ingotdb.parser.tree.TableElement.LikeOption;
import io.ingotdb.parser.tree.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements of a table, and the constraints that are written on a column or a domain. */
final class Columns {
    /** What follows a column's type. */
    record Qualifiers(@Nullable QualifiedName collation, List<ConstraintClause> constraints) {}

    private Columns() {}

    static TableElement element(Tokens in) {
        if (in.accept("like")) {
            return like(in);
        }
        return Constraints.at(in) ? Constraints.tableConstraint(in) : column(in);
    }

    /** The optional elements of a partition or typed table, whose columns already have types. */
    static List<TableElement> untypedElements(Tokens in) {
        return in.at("(") ? in.parenthesized(Columns::untypedElement) : List.of();
    }

    private static TableElement untypedElement(Tokens in) {
        if (Constraints.at(in)) {
            return Constraints.tableConstraint(in);
        }
        int position = in.position();
        String name = in.name();
        in.acceptPhrase("with", "options");
        Qualifiers qualifiers = qualifiers(in, name, false);
        return new TableElement.Column(
                name, null, qualifiers.collation(), null, null, qualifiers.constraints(), position);
    }

    private static TableElement like(Tokens in) {
        QualifiedName table = Names.relation(in);
        Set<LikeOption> included = EnumSet.noneOf(LikeOption.class);
        while (in.at("including") || in.at("excluding")) {
            boolean including = in.next().is("including");
            Set<LikeOption> named =
                    in.accept("all") ? EnumSet.allOf(LikeOption.class) : EnumSet.of(in.oneOf(LikeOption.values()));
            if (including) {
                included.addAll(named);
            } else {
                included.removeAll(named);
            }
        }
        return new TableElement.Like(table, Collections.unmodifiableSet(included));
    }

    static TableElement.Column column(Tokens in) {
        int position = in.position();
        String name = in.name();
        TypeName type = TypeNames.type(in);
        String storage = in.accept("storage") ? nameOrDefault(in) : null;
        String compression = in.accept("compression") ? nameOrDefault(in) : null;
        List<OptionChange> options = ForeignData.options(in);
        Qualifiers qualifiers = qualifiers(in, name, false);
        return new TableElement.Column(
                name, type, qualifiers.collation(), storage, compression, qualifiers.constraints(), options, position);
    }

    static String nameOrDefault(Tokens in) {
        return in.accept("default") ? "default" : in.name();
    }

    static Qualifiers domainQualifiers(Tokens in) {
        return qualifiers(in, "value", true);
    }

    private static Qualifiers qualifiers(Tokens in, String column, boolean domain) {
        QualifiedName collation = null;
        List<ConstraintClause> constraints = new ArrayList<>();
        ConstraintClauses clauses = new ConstraintClauses();
        while (true) {
            int position = in.position();
            if (in.at("collate")) {
                if (collation != null) {
                    throw Refusals.invalid("multiple COLLATE clauses not allowed", position);
                }
                collation = Names.collation(in);
            } else if (ConstraintClauses.atColumnClause(in)) {
                if (domain) {
                    throw ConstraintClauses.refusalForDomain(in);
                }
                ConstraintClause last = constraints.isEmpty() ? null : constraints.remove(constraints.size() - 1);
                constraints.add(clauses.readColumnClause(in, last));
            } else if (atConstraint(in)) {
                constraints.add(constraint(in, column));
                clauses = new ConstraintClauses();
            } else {
                return new Qualifiers(collation, List.copyOf(constraints));
            }
        }
    }

    private static boolean atConstraint(Tokens in) {
        return switch (in.symbol()) {
            case "constraint", "not", "null", "unique", "primary", "check", "default", "generated", "references" ->
                true;
            default -> false;
        };
    }

    private static ConstraintClause constraint(Tokens in, String column) {
        int position = in.position();
        String name = in.accept("constraint") ? in.name() : null;
        Token word = in.next();
        ConstraintClause.Rule rule = switch (word.symbol()) {
            case "not" -> {
                in.expect("null");
                yield new ConstraintClause.NotNull(column);
            }
            case "null" -> new ConstraintClause.NullAllowed();
            case "unique", "primary" -> {
                boolean primary = word.is("primary");
                if (primary) {
                    in.expect("key");
                }
                yield new ConstraintClause.Key(
                        primary,
                        List.of(column),
                        false,
                        !primary && Constraints.nullsNotDistinct(in),
                        Constraints.indexParameters(in, false),
                        null);
            }
            case "check" -> new ConstraintClause.Check(Expressions.parenthesized(in));
            case "default" -> new ConstraintClause.Default(Expressions.restricted(in));
            case "generated" -> generated(in);
            case "references" -> Constraints.references(in, new ConstraintClause.KeyColumns(List.of(column), false));
            default -> throw in.error("syntax error", word);
        };
        boolean noInherit = (word.is("not") || word.is("check")) && in.acceptPhrase("no", "inherit");
        return new ConstraintClause(
                name, rule, noInherit ? new Attributes(false, false, false, true, false) : Attributes.NONE, position);
    }

    private static ConstraintClause.Rule generated(Tokens in) {
        int position = in.position();
        boolean always = always(in);
        in.expect("as");
        if (in.at("identity")) {
            return identity(in, always);
        }
        Expression expression = Expressions.parenthesized(in);
        if (!always) {
            throw Refusals.invalid("for a generated column, GENERATED ALWAYS must be specified", position);
        }
        return new ConstraintClause.Generated(expression, !in.accept("virtual") && in.accept("stored"));
    }

    /** ALWAYS, or BY DEFAULT. */
    static boolean always(Tokens in) {
        if (in.accept("always")) {
            return true;
        }
        in.expect("by", "default");
        return false;
    }

    static ConstraintClause.Identity identity(Tokens in, boolean always) {
        in.expect("identity");
        if (!in.accept("(")) {
            return new ConstraintClause.Identity(always, List.of());
        }
        List<Option> options = Options.sequence(in);
        in.nextIf(!options.isEmpty() && in.at(")"));
        return new ConstraintClause.Identity(always, options);
    }
}
