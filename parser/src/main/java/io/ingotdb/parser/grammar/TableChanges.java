package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.parser.tree.TableChange.Firing;
import io.ingotdb.parser.tree.TableChange.ReplicaIdentity;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The actions of ALTER TABLE. */
final class TableChanges {
    private TableChanges() {}

    static List<TableChange> changes(Tokens in, ObjectKind kind) {
        if ((kind == ObjectKind.TABLE || kind == ObjectKind.INDEX) && in.acceptPhrase("attach", "partition")) {
            return List.of(new TableChange.AttachPartition(
                    Names.relation(in), kind == ObjectKind.TABLE ? Relations.partitionBound(in) : null));
        }
        if (kind == ObjectKind.TABLE && in.acceptPhrase("detach", "partition")) {
            QualifiedName partition = Names.relation(in);
            boolean concurrently = in.accept("concurrently");
            return List.of(
                    new TableChange.DetachPartition(partition, concurrently, !concurrently && in.accept("finalize")));
        }
        return in.list(TableChanges::change);
    }

    private static TableChange change(Tokens in) {
        Token word = in.next();
        return switch (word.symbol()) {
            case "add" -> add(in);
            case "drop" -> in.accept("constraint") ? dropConstraint(in) : dropColumn(in);
            case "alter" -> in.accept("constraint") ? alterConstraint(in) : alterColumn(in);
            case "validate" -> validate(in);
            case "set" -> set(in);
            case "reset" -> new TableChange.SetOptions(null, Options.storageParameters(in), true);
            case "enable", "disable" -> enable(in, word.is("enable"));
            case "cluster" -> {
                in.expect("on");
                yield new TableChange.ClusterOn(in.name());
            }
            case "inherit" -> new TableChange.Inherit(Names.relation(in), true);
            case "no" ->
                in.either("inherit", "force")
                        ? new TableChange.Inherit(Names.relation(in), false)
                        : forceRowSecurity(in, false);
            case "force" -> forceRowSecurity(in, true);
            case "of" -> new TableChange.OfType(Names.dotted(in));
            case "not" -> {
                in.expect("of");
                yield new TableChange.OfType(null);
            }
            case "owner" -> {
                in.expect("to");
                yield new TableChange.SetOwner(Names.role(in));
            }
            case "replica" -> replicaIdentity(in);
            case "options" -> new TableChange.ForeignOptions(null, ForeignData.changes(in));
            default -> throw in.error("syntax error", word);
        };
    }

    private static TableChange add(Tokens in) {
        if (!in.accept("column") && Constraints.at(in)) {
            return new TableChange.AddConstraint(Constraints.tableConstraint(in));
        }
        boolean ifNotExists = Names.ifNotExists(in);
        return new TableChange.AddColumn(Columns.column(in), ifNotExists, false);
    }

    static TableChange dropColumn(Tokens in) {
        in.accept("column");
        boolean ifExists = Names.ifExists(in);
        return new TableChange.DropColumn(in.name(), ifExists, Names.cascade(in));
    }

    static TableChange dropConstraint(Tokens in) {
        boolean ifExists = Names.ifExists(in);
        return new TableChange.DropConstraint(in.name(), ifExists, Names.cascade(in));
    }

    static TableChange validate(Tokens in) {
        in.expect("constraint");
        return new TableChange.ValidateConstraint(in.name());
    }

    private static TableChange alterConstraint(Tokens in) {
        String name = in.name();
        return in.accept("inherit")
                ? new TableChange.AlterConstraint(name, null, null, null, true)
                : ConstraintClauses.read(in).alteration(name);
    }

    private static TableChange alterColumn(Tokens in) {
        in.accept("column");
        int position = in.position();
        if (in.at(Token.Kind.INTEGER)) {
            int number = in.integer();
            in.expect("set", "statistics");
            if (number < 1 || number > Short.MAX_VALUE) {
                throw new SqlException(
                                SqlState.INVALID_PARAMETER_VALUE,
                                "column number must be in range from 1 to %d",
                                Short.MAX_VALUE)
                        .at(position);
            }
            return new TableChange.SetStatistics(null, number, statisticsTarget(in));
        }
        String column = in.name();
        if (acceptType(in)) {
            return new TableChange.SetType(
                    column, TypeNames.type(in), Names.collation(in), Expressions.after(in, "using"), false, position);
        }
        if (in.acceptPhrase("add", "generated")) {
            boolean always = Columns.always(in);
            in.expect("as");
            return new TableChange.AddIdentity(column, Columns.identity(in, always));
        }
        if (in.accept("reset")) {
            return new TableChange.SetOptions(column, Options.storageParameters(in), true);
        }
        if (in.accept("options")) {
            return new TableChange.ForeignOptions(column, ForeignData.changes(in));
        }
        if (in.accept("drop", "expression")) {
            return new TableChange.DropExpression(column, Names.ifExists(in));
        }
        if (in.accept("drop", "identity")) {
            return new TableChange.DropIdentity(column, Names.ifExists(in));
        }
        return switch (in.at("set") ? in.peek(1).symbol() : "") {
            case "expression", "statistics", "storage", "compression", "(" -> setColumnProperty(in, column);
            case "default", "not" -> defaultOrNotNull(in, column);
            default -> in.at("drop") ? defaultOrNotNull(in, column) : alterIdentity(in, column);
        };
    }

    /** {@code [SET DATA] TYPE} */
    static boolean acceptType(Tokens in) {
        if (in.accept("set", "data")) {
            in.expect("type");
            return true;
        }
        return in.accept("type");
    }

    /** SET or DROP, of DEFAULT or NOT NULL. */
    static TableChange defaultOrNotNull(Tokens in, String column) {
        boolean set = in.either("set", "drop");
        if (in.accept("default")) {
            return new TableChange.SetDefault(column, set ? Expressions.expression(in) : null);
        }
        in.expect("not", "null");
        return new TableChange.SetNotNull(column, set);
    }

    private static TableChange setColumnProperty(Tokens in, String column) {
        in.expect("set");
        if (in.acceptPhrase("expression", "as")) {
            return new TableChange.SetExpression(column, Expressions.parenthesized(in));
        }
        if (in.accept("statistics")) {
            return new TableChange.SetStatistics(column, 0, statisticsTarget(in));
        }
        if (in.accept("storage")) {
            return new TableChange.SetStorage(column, Columns.nameOrDefault(in));
        }
        return in.accept("compression")
                ? new TableChange.SetCompression(column, Columns.nameOrDefault(in))
                : new TableChange.SetOptions(column, Options.storageParameters(in), false);
    }

    static int statisticsTarget(Tokens in) {
        return in.accept("default") ? -1 : in.signedInteger();
    }

    private static TableChange alterIdentity(Tokens in, String column) {
        List<Option> options = new ArrayList<>();
        do {
            options.add(identityOption(in));
        } while (in.at("set") || in.at("restart"));
        return new TableChange.AlterIdentity(column, List.copyOf(options));
    }

    private static Option identityOption(Tokens in) {
        if (in.at("restart")) {
            return Options.sequenceOption(in);
        }
        int position = in.position();
        in.expect("set");
        if (in.accept("generated")) {
            return Options.text("generated", Columns.always(in) ? "always" : "by default", position);
        }
        Option option = Options.sequenceOption(in);
        if (Set.of("as", "restart", "owned_by").contains(option.name())) {
            throw Refusals.invalid("sequence option \"" + option.name() + "\" not supported here", option.position());
        }
        return option;
    }

    private static TableChange set(Tokens in) {
        if (in.accept("without")) {
            return in.either("oids", "cluster") ? new TableChange.WithoutOids() : new TableChange.ClusterOn(null);
        }
        if (in.at("logged") || in.at("unlogged")) {
            return new TableChange.SetLogged(in.next().is("logged"));
        }
        if (in.acceptPhrase("access", "method")) {
            return new TableChange.SetAccessMethod(in.accept("default") ? null : in.name());
        }
        return in.accept("tablespace")
                ? new TableChange.SetTablespace(in.name())
                : new TableChange.SetOptions(null, Options.storageParameters(in), false);
    }

    private static TableChange enable(Tokens in, boolean enable) {
        if (in.acceptPhrase("row", "level", "security")) {
            return new TableChange.SetRowSecurity(enable);
        }
        boolean qualified = enable && (in.at("always") || in.at("replica"));
        Firing firing = Triggers.firing(in, enable);
        if (in.either("rule", "trigger")) {
            return new TableChange.SetRuleFiring(in.name(), firing);
        }
        if (!qualified && (in.at("all") || in.at("user"))) {
            return new TableChange.SetTriggerFiring(null, in.next().is("user"), firing);
        }
        return new TableChange.SetTriggerFiring(in.name(), false, firing);
    }

    private static TableChange forceRowSecurity(Tokens in, boolean forced) {
        in.expect("row", "level", "security");
        return new TableChange.ForceRowSecurity(forced);
    }

    private static TableChange replicaIdentity(Tokens in) {
        in.expect("identity");
        if (in.acceptPhrase("using", "index")) {
            return new TableChange.SetReplicaIdentity(ReplicaIdentity.INDEX, in.name());
        }
        return new TableChange.SetReplicaIdentity(
                in.oneOf(
                        new ReplicaIdentity[] {ReplicaIdentity.DEFAULT, ReplicaIdentity.FULL, ReplicaIdentity.NOTHING}),
                null);
    }
}
