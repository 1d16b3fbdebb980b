package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.AccessDefinition;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.parser.tree.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Statements that define roles. */
final class Roles {
    private Roles() {}

    static Statement create(Tokens in) {
        boolean user = in.next().is("user");
        return new AccessDefinition.CreateRole(Names.roleIdentifier(in), user, options(in, true));
    }

    /** What follows ALTER ROLE, USER or GROUP. */
    static Statement alter(Tokens in, boolean group) {
        if (in.peek(1).is("rename")) {
            int position = in.position();
            ObjectName name = new ObjectName.Named(QualifiedName.of(Names.roleIdentifier(in), position));
            in.expect("rename", "to");
            return new Definition.Rename(ObjectKind.ROLE, name, null, Names.roleIdentifier(in), false, false, false);
        }
        if (group) {
            String name = Names.role(in).name();
            boolean drop = in.either("drop", "add");
            in.expect("user");
            return new AccessDefinition.GrantRole(
                    drop, List.of(name), in.list(Names::role), List.of(), null, false, true);
        }
        RoleName role = in.accept("all") ? null : Names.role(in);
        if (role != null && !in.at("in") && !in.at("set") && !in.at("reset")) {
            return new AccessDefinition.AlterRole(role, options(in, false));
        }
        return new DatabaseDefinition.AlterSetting(
                in.acceptPhrase("in", "database") ? in.name() : null, role, Settings.change(in));
    }

    private static AccessDefinition.RoleOptions options(Tokens in, boolean creating) {
        in.accept("with");
        Map<String, Option> attributes = new LinkedHashMap<>();
        List<RoleName> memberOf = new ArrayList<>();
        List<RoleName> members = new ArrayList<>();
        List<RoleName> admins = new ArrayList<>();
        while (!in.atStatementEnd()) {
            int position = in.position();
            if (in.accept("user") || (creating && in.accept("role"))) {
                addRoles(in, members, position);
            } else if (creating && in.accept("admin")) {
                addRoles(in, admins, position);
            } else if (creating && in.accept("in")) {
                in.either("role", "group");
                addRoles(in, memberOf, position);
            } else if (creating && in.accept("sysid")) {
                in.integer();
            } else {
                Option attribute = attribute(in);
                if (attributes.put(attribute.name(), attribute) != null) {
                    throw Refusals.redundantOption(position);
                }
            }
        }
        return new AccessDefinition.RoleOptions(
                List.copyOf(attributes.values()), List.copyOf(memberOf), List.copyOf(members), List.copyOf(admins));
    }

    private static void addRoles(Tokens in, List<RoleName> roles, int position) {
        if (!roles.isEmpty()) {
            throw Refusals.redundantOption(position);
        }
        roles.addAll(in.list(Names::role));
    }

    private static Option attribute(Tokens in) {
        int position = in.position();
        if (in.accept("password", "null")) {
            return new Option("password", null, position);
        }
        if (in.accept("password") || in.acceptPhrase("encrypted", "password")) {
            return Options.text("password", in.string(), position);
        }
        if (in.acceptPhrase("unencrypted", "password")) {
            throw Refusals.unsupported("UNENCRYPTED PASSWORD is no longer supported", position)
                    .hint("Remove UNENCRYPTED to store the password in encrypted form instead.");
        }
        if (in.acceptPhrase("connection", "limit")) {
            return new Option("connection_limit", new Option.Numeral(Integer.toString(in.signedInteger())), position);
        }
        if (in.acceptPhrase("valid", "until")) {
            return Options.text("valid_until", in.string(), position);
        }
        String word = in.nextIf(in.at("inherit") || in.peek().isIdentifier()).value();
        boolean negated = word.startsWith("no");
        String name = negated ? word.substring(2) : word;
        return switch (name) {
            case "superuser", "createdb", "createrole", "inherit", "login", "replication", "bypassrls" ->
                Options.flag(name, !negated, position);
            default -> throw Refusals.invalid("unrecognized role option \"" + word + '"', position);
        };
    }

    static Statement reassignOwned(Tokens in) {
        in.expect("reassign", "owned", "by");
        List<RoleName> roles = in.list(Names::role);
        in.expect("to");
        return new AccessDefinition.ReassignOwned(roles, Names.role(in));
    }
}
