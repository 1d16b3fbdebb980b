package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.RemoteDefinition;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.SearchDefinition;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TableReference;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.parser.tree.UserTypeDefinition;
import java.util.List;

/** Chooses among the ALTER statements, and reads the forms that many kinds of object share. */
final class Alterations {
    private Alterations() {}

    static Statement alter(Tokens in) {
        in.expect("alter");
        if (in.accept("system")) {
            return Settings.alterSystem(in);
        }
        if (in.acceptPhrase("default", "privileges")) {
            return Privileges.alterDefault(in);
        }
        Token first = in.peek();
        ObjectKind kind = ObjectNames.kind(in);
        return switch (kind) {
            case TABLE, INDEX, VIEW, MATERIALIZED_VIEW, SEQUENCE, FOREIGN_TABLE -> relation(in, kind);
            case ROLE -> Roles.alter(in, first.is("group"));
            case TYPE,
                    DOMAIN,
                    AGGREGATE,
                    COLLATION,
                    CONVERSION,
                    DATABASE,
                    EXTENSION,
                    FUNCTION,
                    PROCEDURE,
                    ROUTINE,
                    OPERATOR,
                    POLICY,
                    SCHEMA,
                    STATISTICS,
                    TEXT_SEARCH_CONFIGURATION,
                    TEXT_SEARCH_DICTIONARY,
                    TRIGGER,
                    RULE,
                    EVENT_TRIGGER,
                    PUBLICATION,
                    FOREIGN_DATA_WRAPPER,
                    SERVER,
                    TABLESPACE -> object(in, kind);
            case LARGE_OBJECT -> {
                ObjectName name = ObjectNames.name(in, kind);
                in.expect("owner", "to");
                yield new Definition.SetOwner(kind, name, Names.role(in));
            }
            case USER_MAPPING ->
                new RemoteDefinition.DefineUserMapping(
                        false, false, (ObjectName.Member) ObjectNames.name(in, kind), ForeignData.options(in));
            case CAST, TRANSFORM, ACCESS_METHOD -> throw in.error("syntax error", first);
            default -> Statements.unsupported(in, "ALTER " + kind.keywords());
        };
    }

    private static Statement relation(Tokens in, ObjectKind kind) {
        if (in.at("all", "in")) {
            return Statements.unsupported(in, "ALTER " + kind.keywords() + " ALL IN TABLESPACE");
        }
        boolean ifExists = Names.ifExists(in);
        TableReference table = kind == ObjectKind.TABLE || kind == ObjectKind.FOREIGN_TABLE
                ? Names.table(in)
                : new TableReference(Names.relation(in), false);
        ObjectName name = new ObjectName.Named(table.name());
        if (in.accept("rename")) {
            Definition.Member member = null;
            if (!in.at("to") && kind != ObjectKind.INDEX && kind != ObjectKind.SEQUENCE) {
                boolean constraint = !in.accept("column") && kind == ObjectKind.TABLE && in.accept("constraint");
                member = new Definition.Member(constraint, in.name());
            }
            return new Definition.Rename(kind, name, member, newName(in), ifExists, table.only(), false);
        }
        if (kind != ObjectKind.INDEX && in.accept("set", "schema")) {
            return new Definition.SetSchema(kind, name, in.name(), ifExists);
        }
        if (atDependsOnExtension(in)) {
            return dependsOnExtension(in);
        }
        if (kind == ObjectKind.SEQUENCE && Options.atSequenceOption(in)) {
            return new RelationDefinition.AlterSequence(table.name(), ifExists, Options.sequence(in));
        }
        return new RelationDefinition.AlterTable(kind, table, ifExists, TableChanges.changes(in, kind));
    }

    private static boolean atDependsOnExtension(Tokens in) {
        return in.at("depends") || in.at("no", "depends");
    }

    private static Statement dependsOnExtension(Tokens in) {
        return Statements.unsupported(in, "DEPENDS ON EXTENSION");
    }

    private static String newName(Tokens in) {
        in.expect("to");
        return in.name();
    }

    private static Statement object(Tokens in, ObjectKind kind) {
        boolean ifExists = (kind == ObjectKind.POLICY || kind == ObjectKind.STATISTICS) && Names.ifExists(in);
        ObjectName object = kind.form() == ObjectKind.Form.TYPE
                ? new ObjectName.Type(TypeName.of(Names.dotted(in), null, List.of()))
                : ObjectNames.name(in, kind);
        if (kind != ObjectKind.OPERATOR
                && kind != ObjectKind.EXTENSION
                && !in.at("rename", "value")
                && in.accept("rename")) {
            boolean constraint = kind == ObjectKind.DOMAIN && in.accept("constraint");
            boolean attribute = kind == ObjectKind.TYPE && in.accept("attribute");
            Definition.Member member = constraint || attribute ? new Definition.Member(constraint, in.name()) : null;
            return new Definition.Rename(
                    kind, object, member, newName(in), ifExists, false, attribute && Names.cascade(in));
        }
        boolean ofTable = kind.form() == ObjectKind.Form.ON_TABLE;
        if (!ofTable && kind != ObjectKind.EXTENSION && in.accept("owner", "to")) {
            return new Definition.SetOwner(kind, object, Names.role(in));
        }
        boolean inSchema = !ofTable && (kind.form() != ObjectKind.Form.SIMPLE || kind == ObjectKind.EXTENSION);
        if (inSchema && in.at("set", "schema") && in.peek(2).kind() != Token.Kind.STRING) {
            in.expect("set", "schema");
            return new Definition.SetSchema(kind, object, in.name(), ifExists);
        }
        return atDependsOnExtension(in) ? dependsOnExtension(in) : ownForm(in, kind, object, ifExists);
    }

    private static Statement ownForm(Tokens in, ObjectKind kind, ObjectName object, boolean ifExists) {
        if (object instanceof ObjectName.Type type) {
            QualifiedName name = type.type().name();
            return kind == ObjectKind.DOMAIN ? UserTypes.alterDomain(in, name) : UserTypes.alterType(in, name);
        }
        if (object instanceof ObjectName.Routine routine && kind != ObjectKind.AGGREGATE) {
            return Routines.alter(in, kind, routine);
        }
        if (object instanceof ObjectName.Operator operator) {
            in.expect("set");
            return new RoutineDefinition.AlterOperator(operator, Options.redefinition(in));
        }
        if (object instanceof ObjectName.Member policy && kind == ObjectKind.POLICY) {
            return Privileges.alterPolicy(in, policy);
        }
        if (!(object instanceof ObjectName.Named named)) {
            throw in.syntaxError();
        }
        return switch (kind) {
            case DATABASE -> database(in, named.name().name());
            case EXTENSION -> extension(in, named.name().name());
            case TEXT_SEARCH_CONFIGURATION -> TextSearch.alterConfiguration(in, named.name());
            case TEXT_SEARCH_DICTIONARY -> new SearchDefinition.AlterDictionary(named.name(), Options.definition(in));
            case EVENT_TRIGGER ->
                new RoutineDefinition.AlterEventTrigger(named, Triggers.firing(in, in.either("enable", "disable")));
            case PUBLICATION -> Publications.alter(in, named);
            case FOREIGN_DATA_WRAPPER ->
                ForeignData.wrapper(in, false, named.name().name());
            case SERVER -> ForeignData.alterServer(in, named);
            case TABLESPACE -> {
                boolean reset = in.either("reset", "set");
                yield new DatabaseDefinition.AlterTablespace(named, Options.storageParameters(in), reset);
            }
            case COLLATION -> {
                in.expect("refresh", "version");
                yield new UserTypeDefinition.RefreshCollation(named.name());
            }
            case STATISTICS -> {
                in.expect("set", "statistics");
                yield new RelationDefinition.AlterStatistics(named.name(), ifExists, TableChanges.statisticsTarget(in));
            }
            default -> throw in.syntaxError();
        };
    }

    private static Statement database(Tokens in, String name) {
        int position = in.position();
        if (in.accept("set", "tablespace")) {
            return new DatabaseDefinition.AlterDatabase(name, List.of(Options.text("tablespace", in.name(), position)));
        }
        if (in.at("set") || in.at("reset")) {
            return new DatabaseDefinition.AlterSetting(name, null, Settings.change(in));
        }
        boolean refresh = in.acceptPhrase("refresh", "collation", "version");
        return new DatabaseDefinition.AlterDatabase(name, refresh ? List.of() : Definitions.databaseOptions(in));
    }

    private static Statement extension(Tokens in, String name) {
        if (in.accept("update")) {
            return new DatabaseDefinition.UpdateExtension(name, in.accept("to") ? in.wordOrString() : null);
        }
        boolean add = in.either("add", "drop");
        ObjectKind kind = ObjectNames.kind(in);
        return new DatabaseDefinition.AlterExtensionMember(name, add, kind, ObjectNames.name(in, kind));
    }
}
