package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.AccessDefinition;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.Statement;
import java.util.ArrayList;
import java.util.List;

/** Chooses among the CREATE statements, and reads DROP, COMMENT and the statements about databases and schemas. */
final class Definitions {
    private Definitions() {}

    static Statement create(Tokens in) {
        in.expect("create");
        if (in.acceptPhrase("or", "replace")) {
            return replaceable(in, true);
        }
        return switch (in.symbol()) {
            case "temp", "temporary", "local", "global", "unlogged", "table", "sequence", "materialized" ->
                Relations.create(in);
            case "unique", "index" -> Relations.index(in);
            case "statistics" -> Relations.statistics(in);
            case "database" -> database(in);
            case "schema" -> schema(in);
            case "extension" -> extension(in);
            case "type" -> UserTypes.type(in);
            case "domain" -> UserTypes.domain(in);
            case "cast" -> UserTypes.cast(in);
            case "collation" -> UserTypes.collation(in);
            case "policy" -> Privileges.createPolicy(in);
            case "role", "group" -> Roles.create(in);
            case "user" ->
                in.peek(1).is("mapping") && (in.peek(2).is("for") || in.peek(2).is("if"))
                        ? ForeignData.create(in)
                        : Roles.create(in);
            case "operator" -> {
                if ((in.peek(1).is("class") || in.peek(1).is("family"))
                        && !in.peek(2).is(".")) {
                    yield unsupported(in);
                }
                in.next();
                yield new RoutineDefinition.CreateOperator(Names.qualifiedOperator(in), Options.definition(in));
            }
            case "default", "conversion" -> conversion(in);
            case "assertion" -> Statements.unsupported(in, "CREATE ASSERTION");
            case "text" -> TextSearch.create(in);
            case "event" -> Triggers.eventTrigger(in);
            case "publication" -> Publications.create(in);
            case "foreign", "server" -> ForeignData.create(in);
            case "tablespace" -> tablespace(in);
            case "access", "subscription" -> unsupported(in);
            default -> replaceable(in, false);
        };
    }

    private static Statement replaceable(Tokens in, boolean orReplace) {
        return switch (in.symbol()) {
            case "function", "procedure" -> Routines.create(in, orReplace);
            case "aggregate" -> Routines.aggregate(in, orReplace);
            case "trigger", "constraint" -> Triggers.create(in, orReplace);
            case "rule" -> Triggers.rule(in, orReplace);
            case "transform", "language", "procedural" -> unsupported(in);
            case "trusted" -> Statements.unsupported(in, "CREATE LANGUAGE");
            default -> Relations.view(in, Selects.persistence(in), orReplace);
        };
    }

    private static Statement unsupported(Tokens in) {
        return Statements.unsupported(in, "CREATE " + ObjectNames.kind(in).keywords());
    }

    private static Statement database(Tokens in) {
        in.expect("database");
        return new DatabaseDefinition.CreateDatabase(in.name(), databaseOptions(in));
    }

    static List<Option> databaseOptions(Tokens in) {
        in.accept("with");
        List<Option> options = new ArrayList<>();
        while (!in.atStatementEnd()) {
            int position = in.position();
            boolean keyword = in.at("encoding")
                    || in.at("location")
                    || in.at("owner")
                    || in.at("tablespace")
                    || in.at("template");
            String name = in.acceptPhrase("connection", "limit")
                    ? "connection_limit"
                    : in.nextIf(keyword || in.peek().isIdentifier()).value();
            in.accept("=");
            options.add(new Option(name, in.accept("default") ? null : Options.scalar(in), position));
        }
        return List.copyOf(options);
    }

    private static Statement schema(Tokens in) {
        in.expect("schema");
        boolean ifNotExists = Names.ifNotExists(in);
        String name = in.at("authorization") ? null : in.name();
        RoleName owner = in.accept("authorization") ? Names.role(in) : null;
        int position = in.position();
        List<Statement> elements = new ArrayList<>();
        while (in.at("create") || in.at("grant")) {
            elements.add(schemaElement(in));
        }
        if (ifNotExists && !elements.isEmpty()) {
            throw Refusals.unsupported("CREATE SCHEMA IF NOT EXISTS cannot include schema elements", position);
        }
        return new DatabaseDefinition.CreateSchema(name, owner, ifNotExists, List.copyOf(elements));
    }

    private static Statement schemaElement(Tokens in) {
        Token second = in.peek(1);
        if (!second.is("schema")) {
            Statement element = Statements.statement(in);
            if (element instanceof RelationDefinition.CreateTable
                    || element instanceof RelationDefinition.CreateIndex
                    || element instanceof RelationDefinition.CreateSequence
                    || element instanceof RelationDefinition.CreateView
                    || element instanceof RoutineDefinition.CreateTrigger
                    || element instanceof AccessDefinition.Grant) {
                return element;
            }
        }
        throw in.error("syntax error", second);
    }

    private static Statement extension(Tokens in) {
        in.expect("extension");
        boolean ifNotExists = Names.ifNotExists(in);
        String name = in.name();
        in.accept("with");
        List<Option> options = new ArrayList<>();
        while (!in.atStatementEnd()) {
            Token word = in.next();
            options.add(
                    switch (word.symbol()) {
                        case "schema" -> Options.text("schema", in.name(), word.start());
                        case "version" -> Options.text("version", in.wordOrString(), word.start());
                        case "cascade" -> Options.flag("cascade", true, word.start());
                        case "from" ->
                            throw Refusals.unsupported(
                                    "CREATE EXTENSION ... FROM is no longer supported", word.start());
                        default -> throw in.error("syntax error", word);
                    });
        }
        return new DatabaseDefinition.CreateExtension(name, ifNotExists, List.copyOf(options));
    }

    static Statement drop(Tokens in) {
        in.expect("drop");
        if (in.acceptPhrase("owned", "by")) {
            return new AccessDefinition.DropOwned(in.list(Names::role), Names.cascade(in));
        }
        if (in.at("large")) {
            throw in.syntaxError();
        }
        ObjectKind kind = ObjectNames.kind(in);
        boolean concurrently = kind == ObjectKind.INDEX && in.accept("concurrently");
        boolean ifExists = Names.ifExists(in);
        List<ObjectName> objects = switch (kind) {
            case CAST,
                    DATABASE,
                    OPERATOR_CLASS,
                    OPERATOR_FAMILY,
                    POLICY,
                    RULE,
                    SUBSCRIPTION,
                    TABLESPACE,
                    TRANSFORM,
                    TRIGGER,
                    USER_MAPPING -> List.of(ObjectNames.name(in, kind));
            default -> in.list(item -> ObjectNames.name(item, kind));
        };
        boolean force = kind == ObjectKind.DATABASE && (in.accept("with") || in.at("("));
        if (force) {
            in.parenthesized(item -> item.nextIf(item.at("force")));
        }
        boolean cascade = switch (kind) {
            case DATABASE, ROLE, TABLESPACE, USER_MAPPING -> false;
            default -> Names.cascade(in);
        };
        return new Definition.Drop(kind, objects, ifExists, cascade, concurrently, force);
    }

    static Statement comment(Tokens in) {
        in.expect("comment", "on");
        ObjectKind kind;
        ObjectName object;
        if (in.accept("constraint")) {
            String name = in.name();
            in.expect("on");
            boolean domain = in.at("domain") && in.peek(1).isName() && in.accept("domain");
            kind = domain ? ObjectKind.DOMAIN_CONSTRAINT : ObjectKind.CONSTRAINT;
            object = new ObjectName.Member(Names.dotted(in), name);
        } else {
            kind = in.accept("column") ? ObjectKind.COLUMN : ObjectNames.kind(in);
            object = ObjectNames.name(in, kind);
        }
        in.expect("is");
        return new Definition.Comment(kind, object, in.accept("null") ? null : in.string());
    }

    private static Statement tablespace(Tokens in) {
        in.expect("tablespace");
        String name = in.name();
        RoleName owner = in.accept("owner") ? Names.role(in) : null;
        in.expect("location");
        return new DatabaseDefinition.CreateTablespace(name, owner, in.string(), Options.with(in));
    }

    static Statement securityLabel(Tokens in) {
        in.expect("security", "label");
        String provider = in.accept("for") ? in.wordOrString() : null;
        in.expect("on");
        ObjectKind kind = in.accept("column") ? ObjectKind.COLUMN : ObjectNames.kind(in);
        ObjectName object = ObjectNames.name(in, kind);
        in.expect("is");
        return new Definition.SecurityLabel(provider, kind, object, in.accept("null") ? null : in.string());
    }

    private static Statement conversion(Tokens in) {
        boolean isDefault = in.accept("default");
        in.expect("conversion");
        QualifiedName name = Names.dotted(in);
        in.expect("for");
        String source = in.string();
        in.expect("to");
        String target = in.string();
        in.expect("from");
        return new DatabaseDefinition.CreateConversion(name, isDefault, source, target, Names.dotted(in));
    }
}
