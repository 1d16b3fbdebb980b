package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Locale;

/** The kind and name of an object, as DROP, ALTER, COMMENT and GRANT write them. */
final class ObjectNames {
    private ObjectNames() {}

    /** The keywords of a kind of object that has statements of its own. */
    static ObjectKind kind(Tokens in) {
        Token first = in.next();
        return switch (first.symbol()) {
            case "access" -> ending(in, ObjectKind.ACCESS_METHOD, "method");
            case "event" -> ending(in, ObjectKind.EVENT_TRIGGER, "trigger");
            case "large" -> ending(in, ObjectKind.LARGE_OBJECT, "object");
            case "materialized" -> ending(in, ObjectKind.MATERIALIZED_VIEW, "view");
            case "procedural" -> ending(in, ObjectKind.LANGUAGE, "language");
            case "foreign" ->
                in.accept("table")
                        ? ObjectKind.FOREIGN_TABLE
                        : ending(in, ObjectKind.FOREIGN_DATA_WRAPPER, "data", "wrapper");
            case "group" -> ObjectKind.ROLE;
            case "user" ->
                in.at("mapping") && (in.peek(1).is("for") || in.peek(1).is("if"))
                        ? ending(in, ObjectKind.USER_MAPPING, "mapping")
                        : ObjectKind.ROLE;
            case "operator" -> {
                if ((in.at("class") || in.at("family")) && !in.peek(1).is(".")) {
                    yield in.next().is("class") ? ObjectKind.OPERATOR_CLASS : ObjectKind.OPERATOR_FAMILY;
                }
                yield ObjectKind.OPERATOR;
            }
            case "text" -> {
                in.expect("search");
                Token last = in.nextIf(
                        in.at("configuration") || in.at("dictionary") || in.at("parser") || in.at("template"));
                yield ObjectKind.valueOf("TEXT_SEARCH_" + last.symbol().toUpperCase(Locale.ROOT));
            }
            case "aggregate",
                    "cast",
                    "collation",
                    "conversion",
                    "database",
                    "domain",
                    "extension",
                    "function",
                    "index",
                    "language",
                    "policy",
                    "procedure",
                    "publication",
                    "role",
                    "routine",
                    "rule",
                    "schema",
                    "sequence",
                    "server",
                    "statistics",
                    "subscription",
                    "table",
                    "tablespace",
                    "transform",
                    "trigger",
                    "type",
                    "view" -> ObjectKind.valueOf(first.symbol().toUpperCase(Locale.ROOT));
            default -> throw in.error("syntax error", first);
        };
    }

    private static ObjectKind ending(Tokens in, ObjectKind kind, String... words) {
        in.expect(words);
        return kind;
    }

    static ObjectName name(Tokens in, ObjectKind kind) {
        int position = in.position();
        return switch (kind.form()) {
            case SIMPLE ->
                new ObjectName.Named(
                        kind == ObjectKind.ROLE ? QualifiedName.of(roleName(in), position) : Names.simple(in));
            case QUALIFIED -> new ObjectName.Named(Names.dotted(in));
            case NUMBER -> new ObjectName.Named(QualifiedName.of(in.signedNumber(), position));
            case ON_TABLE -> {
                String name = in.name();
                in.expect("on");
                yield new ObjectName.Member(Names.dotted(in), name);
            }
            case USING_METHOD -> member(in, Names.dotted(in).toString(), "using");
            case USER_MAPPING -> {
                in.expect("for");
                yield member(
                        in, in.accept("user") ? "current_user" : Names.role(in).name(), "server");
            }
            case TRANSFORM -> {
                in.expect("for");
                QualifiedName type = TypeNames.type(in).name();
                in.expect("language");
                yield new ObjectName.Member(type, in.name());
            }
            case TYPE -> new ObjectName.Type(TypeNames.type(in));
            case ROUTINE -> routine(in);
            case AGGREGATE ->
                new ObjectName.Routine(
                        Names.function(in), Routines.aggregateParameters(in).all());
            case OPERATOR -> operator(in);
            case CAST -> cast(in);
        };
    }

    private static String roleName(Tokens in) {
        RoleName role = Names.role(in);
        if (role.kind() != RoleName.Kind.NAMED) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "cannot use special role specifier in DROP ROLE");
        }
        return role.name();
    }

    private static ObjectName member(Tokens in, String name, String keyword) {
        in.expect(keyword);
        return new ObjectName.Member(Names.simple(in), name);
    }

    static ObjectName.Routine routine(Tokens in) {
        QualifiedName name = in.peek().isName() && !in.peek(1).is("(") ? Names.dotted(in) : Names.function(in);
        return new ObjectName.Routine(name, in.at("(") ? in.enclosed("(", Routines::parameter, ")") : null);
    }

    private static ObjectName operator(Tokens in) {
        QualifiedName name = Names.qualifiedOperator(in);
        in.expect("(");
        TypeName left = in.accept("none") ? null : TypeNames.type(in);
        if (left != null && in.at(")")) {
            throw Refusals.invalid("missing argument", in.position())
                    .hint("Use NONE to denote the missing argument of a unary operator.");
        }
        in.expect(",");
        TypeName right = left != null && in.accept("none") ? null : TypeNames.type(in);
        in.expect(")");
        return new ObjectName.Operator(name, left, right);
    }

    static ObjectName.Cast cast(Tokens in) {
        in.expect("(");
        TypeName source = TypeNames.type(in);
        in.expect("as");
        TypeName target = TypeNames.type(in);
        in.expect(")");
        return new ObjectName.Cast(source, target);
    }
}
