package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.AccessDefinition;
import io.ingotdb.parser.tree.AccessDefinition.Grant;
import io.ingotdb.parser.tree.AccessDefinition.PolicyCommand;
import io.ingotdb.parser.tree.AccessDefinition.Privilege;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** GRANT, REVOKE, default privileges and row security policies. */
final class Privileges {
    /** The objects of a GRANT. */
    private record Target(ObjectKind kind, boolean allInSchema, List<ObjectName> objects) {}

    private Privileges() {}

    static Statement grant(Tokens in) {
        boolean revoke = in.either("revoke", "grant");
        boolean optionOnly = revoke && in.acceptPhrase("grant", "option", "for");
        List<Option> revoked = List.of();
        if (revoke && !optionOnly && in.peek(1).is("option")) {
            int position = in.position();
            revoked = List.of(Options.flag(in.name(), false, position));
            in.expect("option", "for");
        }
        boolean all = in.at("all");
        List<Privilege> privileges = privileges(in);
        if (all || optionOnly || (revoked.isEmpty() && in.at("on"))) {
            in.expect("on");
            return toGrantees(in, revoke, optionOnly, privileges, target(in));
        }
        in.expect(revoke ? "from" : "to");
        List<RoleName> members = in.list(Names::role);
        List<Option> options = !revoke && in.accept("with") ? in.list(Privileges::membershipOption) : revoked;
        return new AccessDefinition.GrantRole(
                revoke, roleNames(privileges), members, options, grantor(in), revoke && Names.cascade(in), false);
    }

    private static List<String> roleNames(List<Privilege> privileges) {
        if (privileges.stream().anyMatch(privilege -> !privilege.columns().isEmpty())) {
            throw new SqlException(
                    SqlState.INVALID_GRANT_OPERATION, "column names cannot be included in GRANT/REVOKE ROLE");
        }
        return privileges.stream().map(Privilege::name).toList();
    }

    private static Option membershipOption(Tokens in) {
        int position = in.position();
        return Options.flag(in.label(), in.accept("option") || in.either("true", "false"), position);
    }

    private static Grant toGrantees(
            Tokens in, boolean revoke, boolean optionOnly, List<Privilege> privileges, Target target) {
        in.expect(revoke ? "from" : "to");
        List<RoleName> grantees = in.list(Privileges::grantee);
        boolean grantOption = revoke ? optionOnly : in.acceptPhrase("with", "grant", "option");
        return new Grant(
                revoke,
                privileges,
                target.kind(),
                target.allInSchema(),
                target.objects(),
                grantees,
                grantOption,
                grantor(in),
                revoke && Names.cascade(in));
    }

    private static RoleName grantee(Tokens in) {
        in.accept("group");
        return Names.role(in);
    }

    private static @Nullable RoleName grantor(Tokens in) {
        return in.acceptPhrase("granted", "by") ? Names.role(in) : null;
    }

    private static List<Privilege> privileges(Tokens in) {
        if (!in.accept("all")) {
            return in.list(Privileges::privilege);
        }
        in.accept("privileges");
        return List.of(new Privilege("all", Names.optionalColumns(in)));
    }

    private static Privilege privilege(Tokens in) {
        if (in.accept("alter", "system")) {
            return new Privilege("alter system", List.of());
        }
        Token name = in.nextIf(in.at("select")
                || in.at("references")
                || in.at("create")
                || in.peek().isName());
        return new Privilege(name.value(), Names.optionalColumns(in));
    }

    private static Target target(Tokens in) {
        if (in.accept("all")) {
            ObjectKind kind = pluralKind(in, "tables", "sequences", "functions", "procedures", "routines");
            in.expect("in", "schema");
            return new Target(kind, true, in.list(item -> ObjectNames.name(item, ObjectKind.SCHEMA)));
        }
        ObjectKind kind = targetKind(in);
        return new Target(kind, false, in.list(item -> ObjectNames.name(item, kind)));
    }

    private static ObjectKind targetKind(Tokens in) {
        if (!in.at("table") && !in.peek(1).isNonReserved()) {
            return ObjectKind.TABLE;
        }
        if (in.accept("foreign", "server")) {
            return ObjectKind.SERVER;
        }
        return switch (in.symbol()) {
            case "parameter" -> in.oneOf(ObjectKind.values());
            case "table",
                    "sequence",
                    "foreign",
                    "function",
                    "procedure",
                    "routine",
                    "database",
                    "domain",
                    "language",
                    "large",
                    "schema",
                    "tablespace",
                    "type" -> ObjectNames.kind(in);
            default -> ObjectKind.TABLE;
        };
    }

    private static ObjectKind pluralKind(Tokens in, String... allowed) {
        String plural = in.nextIf(List.of(allowed).contains(in.symbol())).symbol();
        return ObjectKind.valueOf(plural.substring(0, plural.length() - 1).toUpperCase(Locale.ROOT));
    }

    /** What follows ALTER DEFAULT PRIVILEGES. */
    static Statement alterDefault(Tokens in) {
        List<RoleName> roles = List.of();
        List<String> schemas = List.of();
        while (in.at("in") || in.at("for")) {
            if (!(in.at("in") ? schemas.isEmpty() : roles.isEmpty())) {
                throw Refusals.redundantOption(in.position());
            }
            if (in.acceptPhrase("in", "schema")) {
                schemas = in.list(Tokens::name);
            } else {
                in.expect("for");
                in.either("role", "user");
                roles = in.list(Names::role);
            }
        }
        boolean revoke = in.either("revoke", "grant");
        boolean optionOnly = revoke && in.acceptPhrase("grant", "option", "for");
        List<Privilege> privileges = privileges(in);
        in.expect("on");
        ObjectKind kind = in.acceptPhrase("large", "objects")
                ? ObjectKind.LARGE_OBJECT
                : pluralKind(in, "tables", "sequences", "functions", "routines", "types", "schemas");
        return new AccessDefinition.AlterDefaultPrivileges(
                roles, schemas, toGrantees(in, revoke, optionOnly, privileges, new Target(kind, false, List.of())));
    }

    static Statement createPolicy(Tokens in) {
        in.expect("policy");
        String name = in.name();
        in.expect("on");
        QualifiedName table = Names.relation(in);
        boolean permissive = !in.accept("as") || permissive(in);
        PolicyCommand command = in.accept("for") ? in.oneOf(PolicyCommand.values()) : PolicyCommand.ALL;
        return new AccessDefinition.CreatePolicy(
                name, table, permissive, command, policyRoles(in), using(in), check(in));
    }

    private static boolean permissive(Tokens in) {
        Token word = in.nextIf(in.peek().isIdentifier());
        if (!word.value().equals("permissive") && !word.value().equals("restrictive")) {
            throw Refusals.invalid("unrecognized row security option \"" + word.value() + '"', word.start())
                    .hint("Only PERMISSIVE or RESTRICTIVE policies are supported currently.");
        }
        return word.value().equals("permissive");
    }

    static Statement alterPolicy(Tokens in, ObjectName.Member policy) {
        return new AccessDefinition.AlterPolicy(policy.name(), policy.parent(), policyRoles(in), using(in), check(in));
    }

    private static List<RoleName> policyRoles(Tokens in) {
        return in.accept("to") ? in.list(Names::role) : List.of();
    }

    private static @Nullable Expression using(Tokens in) {
        return in.accept("using") ? Expressions.parenthesized(in) : null;
    }

    private static @Nullable Expression check(Tokens in) {
        return in.acceptPhrase("with", "check") ? Expressions.parenthesized(in) : null;
    }
}
