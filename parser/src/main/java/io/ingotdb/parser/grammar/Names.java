package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.parser.tree.TableReference;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names of objects, operators and roles, and the small clauses that go with them. */
public final class Names {
    private Names() {}

    /** A name with any number of qualifiers. */
    public static QualifiedName dotted(Tokens in) {
        int position = in.position();
        return continued(in, in.name(), position);
    }

    /** The rest of a dotted name whose first part has been read. */
    public static QualifiedName continued(Tokens in, String first, int position) {
        if (!in.at(".")) {
            return QualifiedName.of(first, position);
        }
        List<String> parts = new ArrayList<>(3);
        parts.add(first);
        while (in.accept(".")) {
            parts.add(in.label());
        }
        return new QualifiedName(List.copyOf(parts), position);
    }

    static QualifiedName simple(Tokens in) {
        int position = in.position();
        return QualifiedName.of(in.name(), position);
    }

    static QualifiedName relation(Tokens in) {
        QualifiedName name = dotted(in);
        if (name.parts().size() > 3) {
            throw Refusals.invalid("improper qualified name (too many dotted names): " + name, name.position());
        }
        return name;
    }

    static TableReference table(Tokens in) {
        if (!in.accept("only")) {
            QualifiedName name = relation(in);
            in.accept("*");
            return new TableReference(name, false);
        }
        boolean parenthesized = in.accept("(");
        QualifiedName name = relation(in);
        if (parenthesized) {
            in.expect(")");
        }
        return new TableReference(name, true);
    }

    static QualifiedName function(Tokens in) {
        Token first = in.nextIf(in.peek().isNonReserved());
        if (in.at(".") ? !first.isName() : !first.isTypeOrFunctionName()) {
            throw in.syntaxError();
        }
        return continued(in, first.value(), first.start());
    }

    static boolean atOperator(Tokens in) {
        return switch (in.symbol()) {
            case "+", "-", "*", "/", "%", "^", "<", ">", "=", "<=", ">=", "<>" -> true;
            default -> in.at(Token.Kind.OPERATOR);
        };
    }

    /** An operator, possibly qualified, as in {@code pg_catalog.+}. */
    static QualifiedName qualifiedOperator(Tokens in) {
        int position = in.position();
        List<String> parts = new ArrayList<>(2);
        while (!atOperator(in)) {
            parts.add(in.name());
            in.expect(".");
        }
        parts.add(in.next().value());
        return new QualifiedName(List.copyOf(parts), position);
    }

    /** An operator as expressions write it: bare, or in {@code OPERATOR(...)}. */
    static QualifiedName operator(Tokens in) {
        int position = in.position();
        if (!in.acceptPhrase("operator", "(")) {
            return QualifiedName.of(in.nextIf(atOperator(in)).value(), position);
        }
        QualifiedName name = qualifiedOperator(in);
        in.expect(")");
        return name;
    }

    static List<String> columns(Tokens in) {
        return in.parenthesized(Tokens::name);
    }

    static List<String> optionalColumns(Tokens in) {
        return in.at("(") ? columns(in) : List.of();
    }

    static @Nullable QualifiedName collation(Tokens in) {
        return in.accept("collate") ? dotted(in) : null;
    }

    static RoleName role(Tokens in) {
        int position = in.position();
        if (in.at("current_user") || in.at("current_role")) {
            return new RoleName(RoleName.Kind.CURRENT_USER, in.next().value(), position);
        }
        if (in.at("session_user")) {
            return new RoleName(RoleName.Kind.SESSION_USER, in.next().value(), position);
        }
        String name = in.nextIf(in.peek().isNonReserved()).value();
        if (name.equals("none")) {
            throw new SqlException(SqlState.RESERVED_NAME, "role name \"none\" is reserved").at(position);
        }
        return new RoleName(name.equals("public") ? RoleName.Kind.PUBLIC : RoleName.Kind.NAMED, name, position);
    }

    /** The name that a role has or is given, which no keyword can stand for. */
    static String roleIdentifier(Tokens in) {
        RoleName role = role(in);
        if (role.kind() == RoleName.Kind.NAMED) {
            return role.name();
        }
        String message = role.kind() == RoleName.Kind.PUBLIC
                ? "role name \"public\" is reserved"
                : role.name().toUpperCase(Locale.ROOT) + " cannot be used as a role name here";
        throw new SqlException(SqlState.RESERVED_NAME, message).at(role.position());
    }

    static boolean ifExists(Tokens in) {
        return in.accept("if", "exists");
    }

    static boolean ifNotExists(Tokens in) {
        if (!in.accept("if", "not")) {
            return false;
        }
        in.expect("exists");
        return true;
    }

    /** An optional CASCADE or RESTRICT. */
    static boolean cascade(Tokens in) {
        return !in.accept("restrict") && in.accept("cascade");
    }
}
