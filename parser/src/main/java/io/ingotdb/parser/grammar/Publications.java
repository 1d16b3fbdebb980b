package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.OptionChange;
import io.ingotdb.parser.tree.RemoteDefinition;
import io.ingotdb.parser.tree.Statement;
import java.util.ArrayList;
import java.util.List;

/** CREATE and ALTER PUBLICATION. */
final class Publications {
    private Publications() {}

    static Statement create(Tokens in) {
        in.expect("publication");
        String name = in.name();
        boolean listed = in.accept("for");
        boolean allTables = listed && in.acceptPhrase("all", "tables");
        RemoteDefinition.Contents contents =
                listed && !allTables ? contents(in) : new RemoteDefinition.Contents(List.of(), List.of());
        return new RemoteDefinition.CreatePublication(
                name, allTables, contents, in.accept("with") ? Options.definition(in) : List.of());
    }

    static Statement alter(Tokens in, ObjectName publication) {
        OptionChange.Action action = in.oneOf(OptionChange.Action.values());
        return action == OptionChange.Action.SET && in.at("(")
                ? new RemoteDefinition.AlterPublicationOptions(publication, Options.definition(in))
                : new RemoteDefinition.AlterPublication(publication, action, contents(in));
    }

    /** TABLE and TABLES IN SCHEMA each hold for the items that follow. */
    private static RemoteDefinition.Contents contents(Tokens in) {
        if (!in.at("table") && !in.at("tables", "in")) {
            throw Refusals.invalid("invalid publication object list", in.position())
                    .detail(
                            "One of TABLE or TABLES IN SCHEMA must be specified before a standalone table or schema name.");
        }
        List<RemoteDefinition.Table> tables = new ArrayList<>();
        List<String> schemas = new ArrayList<>();
        boolean ofSchemas = false;
        do {
            if (in.accept("tables", "in")) {
                in.expect("schema");
                ofSchemas = true;
            } else if (in.accept("table")) {
                ofSchemas = false;
            }
            if (ofSchemas) {
                schemas.add(in.accept("current_schema") ? "" : in.name());
            } else {
                tables.add(new RemoteDefinition.Table(
                        Names.table(in),
                        Names.optionalColumns(in),
                        in.accept("where") ? Expressions.parenthesized(in) : null));
            }
        } while (in.accept(","));
        return new RemoteDefinition.Contents(List.copyOf(tables), List.copyOf(schemas));
    }
}
